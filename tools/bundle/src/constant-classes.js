/** Rolldown declares a class with `var`, which V8 cannot take for constant. With `const`, refinement takes a quarter less time. */
export const CONSTANT_CLASSES = {
  name: 'constant-classes',
  renderChunk: (/** @type {string} */ code) => code.replace(/^var (?=[\w$]+ = class\b)/gm, 'const '),
};
