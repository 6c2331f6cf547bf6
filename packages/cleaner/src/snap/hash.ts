/** Mixes the low 32 bits of two whole numbers. */
export function hashPair(a: number, b: number): number {
  let bits = Math.imul(a | 0, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15) ^ (b | 0), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 1;
}

/** The least power of two that is above the count. */
export function tableSizeFor(count: number): number {
  return 2 ** (32 - Math.clz32(count));
}
