import type { Mesh, PlanarGraph } from '@meshwright/mesh-data';
import { showPlace, warn } from '@meshwright/mesh-data/internal';
import type { RefineOptions } from '@meshwright/refiner';

/** An angle bound on sound geometry seldom asks for more triangles than this for each input point. */
const USUAL_PER_POINT = 10;
/** Fewer are not worth a word. */
const FEW = 1000;
/** A triangle whose sides are this many times shorter than every size bound asks is there for the geometry's sake. */
const FAR_BELOW = 4;
/** So many triangles are looked at. */
const SAMPLE = 2000;

/** Warns if there are near misses, and most triangles are there for neither the input's detail nor a size bound. */
export function warnIfBlownUp(mesh: Mesh, graph: PlanarGraph, options: RefineOptions): void {
  const { points, triangles, report } = mesh;
  const count = triangles.length / 3;
  const usual = Math.max(FEW, (USUAL_PER_POINT * graph.points.length) / 2);
  const where = count > usual && !options.isBad && report.warnings.find(({ code }) => code === 'near-miss')?.where;
  if (!where) return;
  const sizeAt = sizeAskedFor(graph, options);
  const step = Math.ceil(count / SAMPLE);
  let tiny = 0;
  for (let triangle = 0; triangle < count; triangle += step) {
    const [a, b] = [2 * triangles[3 * triangle], 2 * triangles[3 * triangle + 1]];
    const length = Math.hypot(points[b] - points[a], points[b + 1] - points[a + 1]);
    if (FAR_BELOW * length < sizeAt((points[a] + points[b]) / 2, (points[a + 1] + points[b + 1]) / 2)) tiny += step;
  }
  if (tiny <= Math.max(usual, count / 2)) return;
  const sizes = `The mesh has ${count} triangles for ${graph.points.length / 2} input points`;
  const cause = `probably because it follows near misses such as the one at ${showPlace(where[0])}`;
  warn(
    report.warnings,
    'oversized-mesh',
    `${sizes}, ${cause}; a tolerance would close them.`,
    where.map(([x, y]) => [x, y]),
  );
}

/** The shortest edge that any bound may ask for at a place. */
function sizeAskedFor({ domain }: PlanarGraph, options: RefineOptions): (x: number, y: number) => number {
  const { maxArea = Infinity, maxEdgeLength = Infinity, size = Infinity, sizes = [] } = options;
  const leastArea = domain.regions.reduce((least, region) => Math.min(least, region.maxArea ?? Infinity), maxArea);
  const least = sizes.reduce((length, source) => Math.min(length, source.size), Math.sqrt(leastArea));
  return (x, y) =>
    Math.min(least, ...[maxEdgeLength, size].map((bound) => (typeof bound === 'number' ? bound : bound(x, y))));
}
