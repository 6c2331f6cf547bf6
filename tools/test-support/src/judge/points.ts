import { distance, isNear, liesExactlyOn, type Line } from './geometry.js';
import type { Point } from '../shapes/positions.js';
import type { MeshView } from './mesh-view.js';
import type { Problem } from './problem.js';

/** In rounding steps. */
const CLEAR_OF_ENDS = 1000;

/** Input points come first and unmoved; each that lies in the mesh is a corner, unless an equal one came before. */
export function* pointFaults(problem: Problem, view: MeshView): Iterable<string> {
  const corners = new Set(view.mesh.triangles);
  const ysByX = new Map<number, number[]>();
  for (const [index, point] of problem.points.entries()) {
    const [x, y] = point;
    if (view.points[index]?.[0] !== x || view.points[index][1] !== y) yield `moved-point: input point ${index}`;
    const earlier = ysByX.get(x) ?? [];
    if (earlier.includes(y)) {
      if (corners.has(index)) yield `duplicate-used: point ${index} equals an earlier one`;
    } else if (!corners.has(index) && belongsInMesh(problem, view, point)) {
      yield `dropped-point: point ${index} lies in the mesh, but is no corner`;
    }
    ysByX.set(x, [...earlier, y]);
  }
}

/** Input attributes are kept, and one that equals x or y at every input point does so at every point. */
export function* attributeFaults(problem: Problem, view: MeshView): Iterable<string> {
  const flat = Array.from(problem.input.attributes ?? []);
  // With rings, flat attributes cover only some of the points.
  if (flat.length > 0 && problem.outlines.length > 0) return;
  const flatWidth = flat.length / problem.points.length;
  const given = problem.points.map((point, i) => point.slice(2).concat(flat.slice(i * flatWidth, (i + 1) * flatWidth)));
  const width = given[0]?.length ?? 0;
  const { attributes } = view.mesh;
  if (attributes.length !== width * view.points.length) {
    yield `attribute-count: ${attributes.length} values, for ${view.points.length} points with ${width} each`;
    return;
  }

  for (let column = 0; column < width; column++) {
    const axis = [0, 1].find((axis) => given.every((values, i) => values[column] === problem.points[i][axis]));
    for (let index = 0; index < view.points.length; index++) {
      const value = attributes[index * width + column];
      if (index < given.length) {
        if (value !== given[index][column]) yield `changed-attribute: input point ${index} has ${value}`;
      } else if (axis !== undefined && !(Math.abs(value - view.points[index][axis]) <= 4 * problem.tolerance)) {
        yield `nonlinear-attribute: point ${index} has ${value}, not ${view.points[index][axis]}`;
      }
    }
  }
}

/** Exactly, or to within a rounding step and clear of the ends. */
function liesOn(line: Line, point: Point): boolean {
  const step = Number.EPSILON * Math.max(...line.flatMap(([x, y]) => [Math.abs(x), Math.abs(y)]));
  return (
    liesExactlyOn(line, point) ||
    (isNear(line, point, step) && line.every((end) => distance(end, point) > CLEAR_OF_ENDS * step))
  );
}

/** A point just outside may end up just inside, when a boundary segment is split at a rounded point. */
function belongsInMesh({ lines, tolerance }: Problem, view: MeshView, point: Point): boolean {
  if (view.locate(point) < 0) return false;
  const excuses = (piece: Line, index: number): boolean => {
    const source = lines[view.mesh.segmentSources[index]];
    return view.isBoundary[index] && isNear(piece, point, tolerance) && !(source && liesOn(source, point));
  };
  return !view.segments.some(excuses);
}
