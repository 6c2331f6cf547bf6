/** Floating-point expansions are exact only while a product of four coordinates keeps its last bit. */
export function mayUnderflow(x: number, y: number): boolean {
  return (Math.abs(x) < 1e-64 && x !== 0) || (Math.abs(y) < 1e-64 && y !== 0);
}
