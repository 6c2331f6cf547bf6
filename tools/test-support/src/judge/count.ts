import type { Point } from '../shapes/positions.js';
import { areaOf, distance, distanceToLine, pointAlong, sum } from './geometry.js';
import type { MeshView } from './mesh-view.js';
import type { Problem } from './problem.js';
import { isSized, minAngleOf } from './sizes.js';

/** Up to this angle, the defaults add at most so many points per unit of the estimate. */
const HIGHEST_ANGLE = 35;
const POINTS_PER_UNIT = 6;
/** Fewer points are never worth the estimate's time. */
const FEW = 100;

/** Refinement with the defaults adds no more points than the geometry and the size bounds call for. */
export function* countFaults(problem: Problem, view: MeshView, unrefined: () => MeshView): Iterable<string> {
  const {
    queue,
    placement,
    conforming,
    maxAngle,
    isBad,
    maxEdgeLength = Infinity,
    maxArea = Infinity,
  } = problem.options;
  const isDefault = !queue && !placement && !conforming && !maxAngle && !isBad && !isSized(problem);
  if (view.mesh.report.steinerPoints < FEW || !isDefault || minAngleOf(problem) > HIGHEST_ANGLE) return;
  if (typeof maxEdgeLength === 'function') return;
  const start = unrefined();
  const added = view.points.length - start.points.length;
  const leastArea = Math.min(
    maxArea,
    maxEdgeLength ** 2 / 4,
    ...(problem.input.regions ?? []).map((region) => region.maxArea ?? Infinity),
  );
  const forSize =
    sum(start.triangles.map(areaOf)) / leastArea +
    sum(start.segments.map((line) => distance(...line))) / Math.sqrt(leastArea);
  const estimate = forSize + featureCount(start, problem.extent, added);
  if (added > POINTS_PER_UNIT * estimate) yield `too-many-points: ${added}, for an estimate of ${estimate}`;
}

/**
 * Steps of the local feature size along each segment, and doublings from each vertex's feature size to the extent. Two
 * segments with a common end are no features to each other. Counting stops at `enough`.
 */
function featureCount({ mesh, points, segments }: MeshView, extent: number, enough: number): number {
  const vertices = [...new Set(mesh.triangles)].map((index) => points[index]);
  const sizeAt = (point: Point, own: Point[]): number =>
    Math.min(
      ...vertices.filter((vertex) => !own.includes(vertex)).map((vertex) => distance(vertex, point)),
      ...segments.filter((line) => !line.some((end) => own.includes(end))).map((line) => distanceToLine(line, point)),
    );
  let count = sum(vertices.map((vertex) => 1 + Math.max(0, Math.log2(extent / sizeAt(vertex, [vertex])))));
  for (const line of segments) {
    for (let along = 0; along < 1 && count < enough; count++) {
      along += sizeAt(pointAlong(line, along), line) / distance(...line);
    }
  }
  return count;
}
