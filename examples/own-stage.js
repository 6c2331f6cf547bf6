// A stage of your own. The soundings of a winding river have a convex hull that spans its bends, so this peels the long
// triangles off it, from the outside in, and refines what is left.

import { delaunay, refine, removeTriangles, toMesh, writeSvg } from 'meshwright';
import { save } from './support/save.js';

/** Removes triangles that have a boundary edge longer than `reach`, unless that would pinch the mesh or lose a point. */
function peel(triangulation, reach) {
  const isOnBoundary = (edge) => triangulation.twin(edge) === undefined;
  const lengthOf = (edge) => {
    const [a, b] = [triangulation.origin(edge), triangulation.destination(edge)].map((id) =>
      triangulation.position(id),
    );
    return Math.hypot(b[0] - a[0], b[1] - a[1]);
  };
  const edgesOf = (edge) => [edge, triangulation.next(edge), triangulation.previous(edge)];
  const pending = [...triangulation.triangles()].flatMap(edgesOf).filter(isOnBoundary);
  while (pending.length > 0) {
    const edge = pending.pop();
    if (lengthOf(edge) <= reach || triangulation.edgesAround(triangulation.apex(edge)).some(isOnBoundary)) continue;
    // The other triangles do not change, so their edges stay valid.
    pending.push(
      ...edgesOf(edge)
        .slice(1)
        .map((side) => triangulation.twin(side)),
    );
    removeTriangles(triangulation, [edge]);
  }
}

/** x, y and depth, on cross-sections 10 m apart of a river 40 m wide. */
const soundings = Array.from({ length: 61 * 5 }, (_, i) => {
  const [x, across] = [10 * Math.floor(i / 5), (i % 5) / 2 - 1];
  const slope = Math.cos(x / 80);
  const offset = (20 * across) / Math.hypot(1, slope);
  return [x - offset * slope, 80 * Math.sin(x / 80) + offset, 4 * (1 - across ** 2)];
});

const triangulation = delaunay(soundings);
export const hull = toMesh(triangulation);
peel(triangulation, 25);
refine(triangulation, { minAngle: 30, maxArea: 30 });
export const river = toMesh(triangulation);

await save('river.svg', writeSvg(river));
