export default () => {
  throw new RangeError('Array buffer allocation failed');
};
