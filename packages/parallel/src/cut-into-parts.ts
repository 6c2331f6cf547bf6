// Cutting follows the edges of a coarse quality mesh, so a cut keeps its distance from every feature that it passes.
//
// guide    that coarse mesh
// work     about how many triangles of the final mesh a triangle of the guide stands for
// cut      an edge of the guide between two parts, divided to the local size
// strand   see cutting.ts

import { carve } from '@meshwright/carver';
import { delaunay, insertSegments } from '@meshwright/cdt';
import { clean } from '@meshwright/cleaner';
import { checkMaxTurn, graphOf } from '@meshwright/curves/internal';
import { type AnyPosition, MeshError, type MeshInput } from '@meshwright/mesh-data';
import { checkList, withArrayPositions } from '@meshwright/mesh-data/internal';
import { hasBounds, isSized, Surface, withDefaults } from '@meshwright/refiner/internal';
import { toMesh, type Triangulation } from '@meshwright/triangle-edge';
import { reportOf, type Store, storeOf } from '@meshwright/triangle-edge/internal';
import { bisect } from './cut/bisect.js';
import { divideCuts, markCuts } from './cut/divide-cuts.js';
import { glue } from './cut/glue.js';
import { isMostlyInput, makeGuide, sumOf } from './cut/guide.js';
import { LocalSize } from './cut/local-size.js';
import { partsOf } from './cut/part-inputs.js';
import { regionsByPart } from './cut/seeds.js';
import { warningOfSlivers } from './cut/slivers.js';
import { straighten } from './cut/straighten.js';
import { strandsOf } from './cut/strands.js';
import { countSharedPoints, type Cutting, type Layout, layouts, type Part } from './cutting.js';
import { type CutOptions, type Division, readOptions, type Refining, type Shaping } from './options.js';

/** As many triangles as `mesh` makes in one call. */
const MOST_WORK_PER_PART = 1e8;

/** Cuts a domain into parts of about equal work. Mesh each anywhere, as `mesh(part.input, part.options)`. */
export function cutIntoParts(geometry: MeshInput<AnyPosition>, options: CutOptions): Cutting {
  const input = withArrayPositions(geometry);
  const { division, shaping, refining } = readOptions(options);
  const triangulation = carved(input, shaping);
  const cut = division.parts > 1 ? cutCarved(triangulation, division, withSizesOf(input, refining)) : undefined;
  const warning = cut && warningOfSlivers(storeOf(triangulation), cut.layout.areas, cut.parts);
  const kept = warning ? undefined : cut;
  const parts = kept?.parts ?? [{ input, options: { ...shaping, ...refining } }];
  const cutting = { parts, warnings: warning ? [warning] : [] };
  layouts.set(cutting, kept?.layout);
  return cutting;
}

function carved(input: MeshInput, shaping: Shaping): Triangulation {
  const { tolerance, simplify, maxTurn, ...carving } = shaping;
  checkMaxTurn(maxTurn);
  const graph = clean(graphOf(input, shaping), { tolerance, simplify });
  const triangulation = delaunay(graph);
  insertSegments(triangulation, graph);
  carve(triangulation, { ...graph.domain, ...carving });
  return triangulation;
}

function withSizesOf({ sizes }: MeshInput, refining: Refining): Refining {
  if (sizes === undefined) return refining;
  checkList(sizes, 'sizes');
  return { ...refining, sizes: [...sizes, ...(refining.sizes ?? [])] };
}

/** Undefined if the domain is better left whole. */
function cutCarved(
  triangulation: Triangulation,
  division: Division,
  refining: Refining,
): { parts: Part[]; layout: Layout } | undefined {
  const store = storeOf(triangulation);
  const plan = withDefaults(refining);
  if (!hasBounds(store, plan) || store.liveTriangleCount() === 0) return undefined;
  const fixedPoints = store.inputCount + reportOf(store).steinerPoints;
  const readSurface = surfaceReader(store);
  const size = new LocalSize(store, plan);
  // A size costs far more for each triangle, and grading from the input adds many that this would not count.
  if (division.minPartSize > 0 && !isSized(plan) && isMostlyInput(store, size)) return undefined;
  const work = makeGuide(store, size, plan, division.parts);
  const count = countOfParts(sumOf(work), division, plan);
  if (count < 2) return undefined;

  const clusters = glue(store);
  const owners = bisect(store, clusters, work, count);
  straighten(store, clusters, owners);
  const { areas, shares } = markCuts(store, owners, work);
  if (shares.length < 2) return undefined;
  divideCuts(store, size, areas, plan);

  const guide = toMesh(triangulation);
  const regions = regionsByPart({ guide, areas }, shares.length);
  const strands = strandsOf(guide, areas, fixedPoints, regions.flat());
  const sketch = { guide, areas, strands, fixedPoints, refining, readSurface };
  const { parts, keys } = partsOf(sketch, regions);
  const layout = { ...sketch, keys };
  const { maxSteinerPoints = Infinity } = refining;
  if (maxSteinerPoints === Infinity) return { parts, layout };
  const budget = maxSteinerPoints - countSharedPoints(layout);
  if (budget < 0) return undefined;
  parts.forEach((part, i) => (part.options.maxSteinerPoints = Math.floor(budget * shares[i])));
  return { parts, layout };
}

function countOfParts(
  work: number,
  { parts, minPartSize }: Division,
  { maxSteinerPoints = Infinity }: Refining,
): number {
  // Only one queue can spread a budget that will run out. A point makes two triangles.
  if (work > 2 * maxSteinerPoints) return 1;
  if (work <= MOST_WORK_PER_PART * parts) return Math.min(parts, Math.floor(work / minPartSize));
  const problem = `The bounds ask for about ${work.toPrecision(2)} triangles, and the limit is 1e8 for each part`;
  throw new MeshError('too-large', `${problem}; loosen the bounds, or cut more parts.`);
}

/** It takes a copy of the store's surface now, before the guide changes it. */
function surfaceReader(store: Store): Layout['readSurface'] {
  const surface = Surface.of(store);
  if (!surface) return undefined;
  let last = 0;
  return (x, y, into, offset) => {
    const vertex = store.spare.placeAt(x, y);
    surface.lift(vertex, last);
    last = vertex;
    for (let i = 0; i < store.attributeCount; i++) {
      into[offset + i] = store.attributes[store.attributeCount * vertex + i];
    }
  };
}
