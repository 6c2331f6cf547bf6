import { inCircle, type MeshOptions } from 'meshwright';
import { anglesOf } from './corners.js';
import type { Domain } from './domain.js';
import { angleAt, areaOf, centroidOf, distance, type Line, sum, type Triangle } from './geometry.js';
import type { MeshView } from './mesh-view.js';
import type { Problem } from './problem.js';
import { isSized, minAngleOf, sizeAlong } from './sizes.js';

/** Within this share of a bound, rounding decides, and either verdict is true. */
const SLACK = 1e-9;
/** In sizes: a longer edge must be reported, and one a little shorter may be. */
const LONGEST_EDGE = 1.5;
const NEARLY_LONGEST_EDGE = 1.45;

/** The report agrees with itself. */
export function* reportFaults(problem: Problem, view: MeshView): Iterable<string> {
  const { met, unmet, unmetTriangles, steinerPoints, warnings } = view.mesh.report;
  const added = view.points.length - problem.points.length;
  if (steinerPoints !== added) yield `report-steiner-points: ${steinerPoints}, but ${added} were added`;
  if (met !== (unmetTriangles.length === 0)) yield `report-met: ${met}, with ${unmetTriangles.length} unmet triangles`;
  if (sum(Object.values(unmet)) !== unmetTriangles.length) yield `report-counts: ${JSON.stringify(unmet)}`;
  if (unmetTriangles.some((triangle, i) => triangle <= unmetTriangles[i - 1] || !view.triangles[triangle])) {
    yield 'report-list: not ascending triangle indices';
  }
  if (unmet.keptSegment > 0 && !problem.options.keepSegments) yield 'report-reason: keptSegment, but none is kept';
  if (view.triangles.length === 0 && warnings.length === 0) yield 'silent-empty-mesh: no triangles and no warning';
}

/** The report lists exactly the triangles that miss a bound. */
export function* boundFaults(problem: Problem, view: MeshView, domain: Domain): Iterable<string> {
  const { input, options } = problem;
  // A function may object to a triangle at any point in it.
  const mayObjectUnseen = [options.isBad, options.maxEdgeLength, options.size].some(
    (bound) => typeof bound === 'function',
  );
  const listed = new Set(view.mesh.report.unmetTriangles);
  const regionLimits = (input.regions ?? []).map((region) => region.maxArea ?? Infinity);
  const strictestLimit = Math.min(...regionLimits);
  for (const [index, triangle] of view.triangles.entries()) {
    const areaLimit = strictestLimit < Infinity ? domain.at(centroidOf(triangle))?.maxArea : Infinity;
    const missed = (limit: number, slack: number): string | undefined =>
      missedBound(triangle, problem, limit, slack) ?? missedConformity(view, index, options, slack);
    if (!listed.has(index)) {
      const bound = missed(areaLimit ?? Infinity, SLACK);
      if (bound) yield `unreported-${bound}: triangle ${index}`;
    } else if (!mayObjectUnseen && !missed(areaLimit ?? strictestLimit, -SLACK)) {
      yield `falsely-unmet: triangle ${index} meets every bound`;
    }
  }
}

/** The bound that the triangle misses by more than the slack. A negative slack also counts a narrow pass. */
function missedBound(triangle: Triangle, problem: Problem, areaLimit: number, slack: number): string | undefined {
  const { maxAngle = 180, maxArea = Infinity, maxEdgeLength = Infinity } = problem.options;
  const [a, b, c] = triangle;
  const longest = Math.max(distance(a, b), distance(b, c), distance(c, a));
  const [x, y] = centroidOf(triangle);
  const edgeLimit = typeof maxEdgeLength === 'number' ? maxEdgeLength : maxEdgeLength(x, y);
  if (longest > edgeLimit * (1 + slack)) return 'edge-length';
  if (areaOf(triangle) > Math.min(maxArea, areaLimit) * (1 + slack)) return 'area';
  const sizes = slack > 0 ? LONGEST_EDGE : NEARLY_LONGEST_EDGE;
  const isCoarse = (edge: Line): boolean => distance(...edge) > sizes * sizeAlong(problem, edge);
  if (isSized(problem) && (isCoarse([a, b]) || isCoarse([b, c]) || isCoarse([c, a]))) return 'size';
  const minAngle = minAngleOf(problem);
  if (minAngle > 0 && Math.min(...anglesOf(triangle)) < minAngle * (1 - slack)) return 'angle';
  return maxAngle < 180 && Math.max(...anglesOf(triangle)) > maxAngle * (1 + slack) ? 'max-angle' : undefined;
}

/**
 * A conforming triangle is Delaunay across segments too, and has no obtuse angle opposite the boundary, which would put
 * its circumcenter outside. With a negative slack, an obtuse angle opposite any segment is reason to report it.
 */
function missedConformity(view: MeshView, index: number, options: MeshOptions, slack: number): string | undefined {
  if (!options.conforming) return undefined;
  const corners = view.triangles[index];
  for (let corner = 0; corner < 3; corner++) {
    const neighbor = view.mesh.neighbors[3 * index + corner];
    if (neighbor >= 0 && view.segmentAt[3 * index + corner] < 0) continue;
    const [a, b, c] = [0, 1, 2].map((step) => corners[(corner + step) % 3]);
    const isInside = ([x, y]: number[]): boolean => inCircle(a[0], a[1], b[0], b[1], c[0], c[1], x, y) > 0;
    if (neighbor >= 0 && view.triangles[neighbor].some((point) => !corners.includes(point) && isInside(point))) {
      return 'non-delaunay';
    }
    if ((neighbor < 0 || slack < 0) && angleAt(a, b, c) > 90 * (1 + slack)) return 'circumcenter';
  }
  return undefined;
}
