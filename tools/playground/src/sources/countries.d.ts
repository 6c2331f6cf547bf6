declare module 'virtual:countries' {
  type Ring = [x: number, y: number][];
  const countries: { iceland: Ring[]; greece: Ring[]; alps: Ring[][] };
  export default countries;
}
