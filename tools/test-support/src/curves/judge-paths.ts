import {
  createLocator,
  type Mesh,
  type MeshInput,
  type MeshOptions,
  orientation,
  sixNodeMesh,
  validate,
} from 'meshwright';
import { cross, distance, TruePath, type Xy } from './true-curves.js';

/** Of the drawing's size: curves that are nearer than about this are one. */
const ON_CURVE = 1e-8;
const PROBES_PER_SIDE = 9;
/** How many vertices are checked against the curves, as that is slow. */
const MOST_VERTICES = 40;
/** In radians and as a share: what rounding may do to a bound. */
const SLACK = 1e-6;
const DEGREE = Math.PI / 180;

/** The faults of a mesh of paths or shapes, each of which has a marker of its own. */
export function faultsOfPaths(input: MeshInput, options: MeshOptions, result: Mesh): string[] {
  const given = input.paths ?? input.shapes?.flatMap(({ paths }) => paths) ?? [];
  const paths = given.map((path) => ({ ...path, truth: new TruePath(path) }));
  const samples = paths.flatMap(({ truth }) => truth.samples.flat());
  const [xs, ys] = [0, 1].map((axis) => samples.map((sample) => sample[axis]));
  const corner: Xy = [Math.min(...xs), Math.min(...ys)];
  const size = Math.max(Math.max(...xs) - corner[0], Math.max(...ys) - corner[1]);
  const reach =
    ON_CURVE * size + 256 * Number.EPSILON * Math.hypot(...corner) + 3 * (options.tolerance ?? options.simplify ?? 0);

  const faults = validate(result).map(({ kind, message }) => `${kind}: ${message}`);
  if (faults.length > 0) return faults;
  const stride = Math.ceil(result.segmentMarkers.length / MOST_VERTICES);
  result.segmentMarkers.forEach((marker, segment) => {
    const path = paths.find((each) => each.marker === marker);
    const point = pointOf(result, result.segments[2 * segment]);
    if (!path && result.segmentSources[segment] >= 0) faults.push(`marker: segment ${segment} has ${marker}`);
    if (path && segment % stride === 0 && !path.truth.passes(point, reach)) faults.push(`off the curve: ${point}`);
  });

  const outlines = paths.filter(({ closed }) => closed);
  const locator = createLocator(result);
  // A chord is at most this far from its curve.
  const sagitta = (size * Math.tan((options.maxTurn ?? 22.5) * DEGREE)) / 4 + reach;
  const longest = Math.max(0, ...edgesOf(result).map(([a, b]) => distance(a, b)));
  for (let i = 0; i < PROBES_PER_SIDE ** 2 && outlines.length > 0 && size > 0; i++) {
    const probe = [i % PROBES_PER_SIDE, Math.floor(i / PROBES_PER_SIDE)].map(
      (k, axis) => corner[axis] + (size * (k + 0.37)) / PROBES_PER_SIDE,
    ) as Xy;
    const margin = Math.min(sagitta, longest / 4 + reach) + size / 1000;
    if (outlines.some(({ truth }) => truth.roughDistanceTo(probe) < margin)) continue;
    const isFilled = (winding: number): boolean => (options.fillRule === 'nonzero' ? winding : winding % 2) !== 0;
    const windings = paths.map(({ closed, truth }) => (closed ? truth.windingAbout(probe) : 0));
    const label = input.shapes
      ? windings.findLastIndex(isFilled)
      : isFilled(windings.reduce((a: number, b) => a + b))
        ? 0
        : -1;
    const found = result.labels[locator.locate(...probe)] ?? -1;
    if (found !== label && !(options.convexHull && label < 0)) faults.push(`fill: ${probe} has ${found}, not ${label}`);
  }
  if (result.report.warnings.some(({ code }) => code === 'off-curve')) faults.push('blocked: a curve was out of reach');
  return [...faults, ...faultsOfOverlap(result), ...faultsOfReport(result, options), ...faultsOfSixNodes(result)];
}

/** Parts of the mesh that have a hole between them can only overlap if their segments cross. */
function faultsOfOverlap(result: Mesh): string[] {
  const edges = edgesOf(result)
    .map((ends) => ends.sort((a, b) => a[0] - b[0]))
    .sort((a, b) => a[0][0] - b[0][0]);
  const parts = ([a, b]: Xy[], [c, d]: Xy[]): boolean =>
    Math.sign(orientation(...a, ...b, ...c)) * Math.sign(orientation(...a, ...b, ...d)) < 0;
  for (const [i, one] of edges.entries()) {
    for (let k = i + 1; k < edges.length && edges[k][0][0] <= one[1][0]; k++) {
      if (parts(one, edges[k]) && parts(edges[k], one)) {
        return [`overlap: ${one.join(' to ')} crosses ${edges[k].join(' to ')}`];
      }
    }
  }
  return [];
}

function faultsOfReport(
  result: Mesh,
  { minAngle = 0, maxArea = Infinity, maxEdgeLength = Infinity }: MeshOptions,
): string[] {
  const unmet = new Set(result.report.unmetTriangles);
  for (let triangle = 0; triangle < result.labels.length; triangle++) {
    const [a, b, c] = [0, 1, 2].map((k) => pointOf(result, result.triangles[3 * triangle + k]));
    const [, middle, longest] = [distance(a, b), distance(b, c), distance(c, a)].sort((p, q) => p - q);
    const isSkinny = Math.asin(Math.min(1, cross(a, b, c) / middle / longest)) < minAngle * DEGREE - SLACK;
    const isLarge = cross(a, b, c) / 2 > maxArea * (1 + SLACK) || longest > Number(maxEdgeLength) * (1 + SLACK);
    if ((isSkinny || isLarge) && !unmet.has(triangle)) {
      return [`report: triangle ${triangle} misses a bound unreported`];
    }
  }
  return [];
}

/** The Jacobian, by the shape functions, at the nodes and the middle of each element that is not straight. */
export function faultsOfSixNodes(result: Mesh): string[] {
  const quadratic = sixNodeMesh(result);
  const places = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [0, 0.5, 0.5],
    [0.5, 0, 0.5],
    [0.5, 0.5, 0],
    [1 / 3, 1 / 3, 1 / 3],
  ];
  for (let element = 0; element < result.labels.length; element++) {
    const nodes = Array.from(quadratic.elements.subarray(6 * element, 6 * element + 6), (node) =>
      pointOf(quadratic, node),
    );
    const isStraight = [0, 1, 2].every((k) =>
      [0, 1].every((axis) => nodes[3 + k][axis] === (nodes[(k + 1) % 3][axis] + nodes[(k + 2) % 3][axis]) / 2),
    );
    if (isStraight) continue;
    const blend = (rates: number[]): Xy =>
      [0, 1].map((axis) => rates.reduce((sum, rate, k) => sum + rate * (nodes[k][axis] - nodes[0][axis]), 0)) as Xy;
    for (const [u, v, w] of places) {
      const toSecond = blend([1 - 4 * u, 4 * v - 1, 0, 4 * w, -4 * w, 4 * (u - v)]);
      const toThird = blend([1 - 4 * u, 0, 4 * w - 1, 4 * v, 4 * (u - w), -4 * v]);
      if (!(cross([0, 0], toSecond, toThird) > 0)) return [`inverted: element ${element}`];
    }
  }
  return [];
}

function pointOf({ points }: Pick<Mesh, 'points'>, point: number): Xy {
  return [points[2 * point], points[2 * point + 1]];
}

function edgesOf(result: Mesh): Xy[][] {
  return Array.from(result.segmentMarkers, (_, segment) =>
    [0, 1].map((end) => pointOf(result, result.segments[2 * segment + end])),
  );
}
