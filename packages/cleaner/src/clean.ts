import {
  type CleaningReport,
  type MeshInput,
  type MeshWarning,
  type PlanarGraph,
  toGraph,
} from '@meshwright/mesh-data';
import { isGraph, LEAST_TOLERANCE, MAX_COORDINATE, NONE, warn } from '@meshwright/mesh-data/internal';
import { checkGraph } from './check-graph.js';
import { largestCoordinate, squaredDistance } from './geometry.js';
import { checkCleanOptions, type CleanOptions } from './options.js';
import { warnOfLosses } from './result/losses.js';
import { keepSeedsInTheirAreas } from './result/seeds.js';
import { toCleanGraph } from './result/to-clean-graph.js';
import { simplify } from './simplify/simplify.js';
import { snap, type Snapped } from './snap/snap.js';

/** Mends geometry that almost fits, and thins its vertices. With neither option, it only makes a graph of the input. */
export function clean(input: MeshInput | PlanarGraph, options: CleanOptions = {}): PlanarGraph {
  checkCleanOptions(options);
  const graph = isGraph(input) ? input : toGraph(input);
  const { tolerance = 0, simplify: distance = 0 } = options;
  if ((tolerance === 0 && distance === 0) || graph.points.length === 0) return graph;
  if (graph === input) checkGraph(graph);

  const warnings = [...graph.warnings];
  const snapped = snap(graph, workableTolerance(graph, tolerance, warnings));
  warnOfLosses(snapped, warnings);
  const domain = keepSeedsInTheirAreas(snapped, warnings);
  const simplified = distance > 0 ? simplify(snapped, domain, distance) : snapped;
  return { ...toCleanGraph(simplified, domain), warnings, cleaning: reportOn(snapped, simplified) };
}

/** Even `simplify` alone needs a tolerance, at the level of rounding, to find the borders that are shared. */
function workableTolerance({ points }: PlanarGraph, tolerance: number, warnings: MeshWarning[]): number {
  const least = LEAST_TOLERANCE * Math.max(largestCoordinate(points), 1 / MAX_COORDINATE);
  if (tolerance > 0 && tolerance < least) {
    const cause = `\`tolerance\` ${tolerance} is too fine for coordinates of this size`;
    warn(warnings, 'tolerance-too-small', `${cause}, so ${least.toPrecision(2)} was used.`);
  }
  return Math.max(tolerance, least);
}

function reportOn({ graph, xy, leaders }: Snapped, result: Snapped): CleaningReport {
  const report = { mergedPoints: 0, addedPoints: 0, removedPoints: 0, largestMove: 0 };
  for (let point = 0; point < leaders.length; point++) {
    const isKept = result.leaders[point] !== NONE;
    if (2 * point >= graph.points.length) report.addedPoints += Number(isKept);
    else if (leaders[point] === point) report.removedPoints += Number(!isKept);
    else if (leaders[point] !== NONE) report.mergedPoints += Number(squaredDistance(xy, point, leaders[point]) > 0);
    report.largestMove = Math.max(report.largestMove, result.moves[point]);
  }
  // An earlier cleaning counts too.
  for (const key of Object.keys(report) as (keyof CleaningReport)[]) report[key] += graph.cleaning?.[key] ?? 0;
  return report;
}
