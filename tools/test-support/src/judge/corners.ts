import { angleAt, distance, type Triangle } from './geometry.js';
import type { MeshView } from './mesh-view.js';
import type { Problem } from './problem.js';
import { minAngleOf } from './sizes.js';

const RADIANS = Math.PI / 180;

export function anglesOf([a, b, c]: Triangle): number[] {
  return [angleAt(a, b, c), angleAt(b, c, a), angleAt(c, a, b)];
}

/** A corner of c excuses no angle below arctan(sin c / (2 − cos c)), and only a corner below the bound excuses any. */
export function* excuseFaults(problem: Problem, view: MeshView): Iterable<string> {
  const { unmet, unmetTriangles } = view.mesh.report;
  if (unmet.sharpCorner === 0) return;
  const corner = sharpestCorner(problem, view);
  if (corner > minAngleOf(problem) && problem.options.maxAngle === undefined) {
    yield `no-sharp-corner: the sharpest has ${corner} degrees`;
  }
  const promised = Math.min(
    minAngleOf(problem),
    Math.atan(Math.sin(corner * RADIANS) / (2 - Math.cos(corner * RADIANS))) / RADIANS,
  );
  const worse = unmetTriangles.filter((index) => Math.min(...anglesOf(view.triangles[index])) < promised * (1 - 1e-6));
  if (worse.length > unmetTriangles.length - unmet.sharpCorner) {
    yield `excused-too-much: triangle ${worse[0]}, beside corners of ${corner} degrees or more`;
  }
}

/** The least that the angle between any two segments or hull edges with a common end could be, but for rounding. */
function sharpestCorner({ tolerance }: Problem, view: MeshView): number {
  const { segments, triangles, neighbors: across } = view.mesh;
  const hull = [...across.keys()].filter((side) => across[side] < 0 && view.segmentAt[side] < 0);
  const sides = [
    ...segments,
    ...hull.flatMap((side) => [1, 2].map((k) => triangles[side - (side % 3) + ((side + k) % 3)])),
  ];
  const neighbors = view.points.map((): number[] => []);
  sides.forEach((end, i) => neighbors[end].push(sides[i ^ 1]));
  let sharpest = 180;
  neighbors.forEach((ends, index) => {
    const corner = view.points[index];
    for (const [i, a] of ends.map((end) => view.points[end]).entries()) {
      for (const b of ends.slice(0, i).map((end) => view.points[end])) {
        const doubt = tolerance / Math.min(distance(corner, a), distance(corner, b)) / RADIANS;
        sharpest = Math.min(sharpest, Math.max(0, angleAt(corner, a, b) - doubt));
      }
    }
  });
  return sharpest;
}
