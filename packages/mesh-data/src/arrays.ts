// Zeroed working arrays. A buffer of its own costs a small array more than all the work done in it, so small ones are
// cut from a shared slab, as Node does for Buffers. No byte is handed out twice, so calls cannot disturb each other.
// Never return one to the caller, who could see or transfer the rest of the slab.

import { MeshError } from './mesh-error.js';

const SLAB_BYTES = 1 << 17;
const SMALL_BYTES = 1 << 14;

export const NO_INTEGERS = /* @__PURE__ */ new Int32Array(0);
export const NO_FLOATS = /* @__PURE__ */ new Float64Array(0);

let slab: ArrayBuffer;
let used = SLAB_BYTES;

export function int32s(length: number): Int32Array {
  if (4 * length > SMALL_BYTES) return new Int32Array(length);
  const offset = take(4 * length);
  return new Int32Array(slab, offset, length);
}

export function float64s(length: number): Float64Array {
  if (length === 0) return NO_FLOATS;
  if (8 * length > SMALL_BYTES) return new Float64Array(length);
  const offset = take(8 * length);
  return new Float64Array(slab, offset, length);
}

/** A longer copy of the array, or the array itself if it is long enough. */
export function grown<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  let longer: Int32Array | Float64Array;
  try {
    longer = array instanceof Int32Array ? int32s(length) : float64s(length);
  } catch {
    const remedy = 'ask for fewer triangles, or give each point fewer attributes';
    throw new MeshError('too-large', `There is no memory for an array of ${length.toPrecision(2)} numbers; ${remedy}.`);
  }
  if (array.length > 0) longer.set(array);
  return longer as T;
}

function take(bytes: number): number {
  if (used + bytes >= SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}
