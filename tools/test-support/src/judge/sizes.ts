import type { SizeSource } from 'meshwright';
import { type Point, positionsOf, times } from '../shapes/positions.js';
import { distance, distanceToLine, type Line, pointAlong, turn } from './geometry.js';
import type { MeshView } from './mesh-view.js';
import type { Problem } from './problem.js';

const DEFAULT_GROWTH = 0.2;
/** Places across the extent at which to look for a zone, and points on the rim of each. */
const ROWS = 12;
const ON_RIM = 8;
/** In extents. A disk of twice the promised width has room for one of that width wherever the lattice lies. */
const ZONE_RADIUS = 1 / 50;

function sourcesOf({ input, options }: Problem): readonly SizeSource[] {
  return [...(input.sizes ?? []), ...(options.sizes ?? [])];
}

export function isSized(problem: Problem): boolean {
  return problem.options.size !== undefined || problem.options.growth !== undefined || sourcesOf(problem).length > 0;
}

export function minAngleOf(problem: Problem): number {
  return problem.options.minAngle ?? (isSized(problem) ? 30 : 0);
}

/** The size asked for along an edge: at its midpoint or, for a function that may jump, the most of that and its ends. */
export function sizeAlong(problem: Problem, edge: Line): number {
  const { size = Infinity, growth = DEFAULT_GROWTH } = problem.options;
  const middle = pointAlong(edge, 0.5);
  const own = typeof size === 'number' ? size : Math.max(...[...edge, middle].map(([x, y]) => size(x, y)));
  return Math.min(own, ...sourcesOf(problem).map((source) => source.size + growth * distanceTo(source, middle)));
}

/** Wherever a length function is fine over a whole disk inside the mesh, there is a vertex near. */
export function* missedZoneFaults({ options, points, extent }: Problem, view: MeshView): Iterable<string> {
  const functions = [options.maxEdgeLength, options.size].filter((length) => typeof length === 'function');
  if (functions.length === 0 || !view.mesh.report.met) return;
  const corner = [0, 1].map((axis) => Math.min(...points.map((point) => point[axis])));
  const corners = [...new Set(view.mesh.triangles)].map((index) => view.points[index]);
  const radius = ZONE_RADIUS * extent;
  for (let cell = 0; cell < ROWS * ROWS; cell++) {
    const center = [cell % ROWS, Math.floor(cell / ROWS)].map(
      (row, axis) => corner[axis] + ((row + 0.5) / ROWS) * extent,
    );
    const rim = times(ON_RIM, (i) =>
      [Math.cos, Math.sin].map((wave, axis) => center[axis] + radius * wave((2 * Math.PI * i) / ON_RIM)),
    );
    const length = Math.min(
      ...functions.map((lengthAt) => Math.max(...[center, ...rim].map(([x, y]) => lengthAt(x, y)))),
    );
    if (corners.some((point) => distance(point, center) <= radius + 1.5 * length)) continue;
    if ([center, ...rim].every((point) => view.locate(point) >= 0)) yield `missed-zone: no vertex is near ${center}`;
  }
}

function distanceTo(source: SizeSource, point: Point): number {
  if ('point' in source) return distance(Array.from(source.point), point);
  const chains =
    'line' in source
      ? [positionsOf(source.line)]
      : source.polygon.map((ring) => [...positionsOf(ring), positionsOf(ring)[0]]);
  const edges = chains.flatMap((chain) => chain.slice(1).map((end, i): Line => [chain[i], end]));
  const crossings = edges.filter(
    ([a, b]) => a[1] > point[1] !== b[1] > point[1] && turn(a, b, point) > 0 === b[1] > a[1],
  );
  if ('polygon' in source && crossings.length % 2 === 1) return 0;
  return Math.min(...edges.map((edge) => distanceToLine(edge, point)));
}
