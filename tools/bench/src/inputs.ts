import { ringSegments, type Point } from '@meshwright/test-support/shapes';
import type { TriangleInput } from './triangle-wasm.js';

export function triangleInput(ring: Point[]): TriangleInput {
  return { pointlist: Float64Array.from(ring.flat()), segmentlist: Int32Array.from(ringSegments(ring.length)) };
}

/** The same arrays as Triangle gets. */
export function meshInput({ pointlist, segmentlist }: TriangleInput): { points: Float64Array; segments: Int32Array } {
  return { points: pointlist, segments: segmentlist };
}
