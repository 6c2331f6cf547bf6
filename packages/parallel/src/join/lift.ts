import { hilbertOrder } from '@meshwright/cdt/internal';
import type { Mesh } from '@meshwright/mesh-data';
import { wantsSmoothing } from '@meshwright/smoother/internal';
import type { Layout } from '../cutting.js';

/**
 * Gives the added points the attributes of the input's surface. A part's own surface differs from that, as its cuts
 * change the triangles that span it. Points on segments are right already, unless smoothing has moved them.
 */
export function liftOntoSurface({ points, attributes, segments }: Mesh, layout: Layout): void {
  const { readSurface, fixedPoints, refining } = layout;
  if (!readSurface) return;
  const width = (2 * attributes.length) / points.length;
  const isSettled = new Uint8Array(points.length / 2).fill(1, 0, fixedPoints);
  if (!wantsSmoothing(refining)) for (const end of segments) isSettled[end] = 1;
  // Each search starts where the last one ended.
  for (const point of hilbertOrder(points)) {
    if (!isSettled[point]) readSurface(points[2 * point], points[2 * point + 1], attributes, width * point);
  }
}
