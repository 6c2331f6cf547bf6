import {
  distance,
  dot,
  type Edge,
  firstEdge,
  height,
  next,
  NONE,
  previous,
  squaredDistance,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { Precision } from '../ending/precision.js';
import type { Runs } from '../features/runs.js';
import type { Cones } from './cones.js';

/** The size at a feature, in its own lengths or widths. */
const AT_SHORT_EDGE = 1.15;
const AT_GAP = 1.3;
/** Nothing grows from a feature unless this share of it could still be meshed. */
const RESOLVED = 1 / 4;
/** In widths: a longer channel is left to the angle bound, which needs far fewer triangles beside it. */
const LONGEST_CHANNEL = 1000;

/** Adds cones on the input's short edges and narrow gaps, where those are below `greatest`. */
export function addFeatureCones(store: Store, runs: Runs, cones: Cones, greatest: number): void {
  const precision = new Precision(store);
  const sizes = new Float64Array(store.vertexCount).fill(greatest);
  const lower = (vertex: Vertex, size: number): void => {
    if (size < sizes[vertex] && !precision.isTooFine(RESOLVED * size, vertex, vertex)) sizes[vertex] = size;
  };
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    if (!store.isReal(firstEdge(triangle))) continue;
    for (let k = 0, edge = firstEdge(triangle); k < 3; k++, edge = next(edge)) {
      const a = store.origin(edge);
      const b = store.destination(edge);
      if (!store.isSubsegment(edge) && isInWedge(runs, a, b)) continue;
      const size = (store.isSubsegment(edge) ? AT_SHORT_EDGE : AT_GAP) * distance(store, a, b);
      lower(a, size);
      lower(b, size);
      if (!store.isSubsegment(edge)) continue;
      const c = store.apex(edge);
      const facesEdge = dot(store, a, b, c) > 0 && dot(store, b, a, c) > 0;
      if (facesEdge && !isInWedge(runs, c, a) && !isInWedge(runs, c, b)) lower(c, AT_GAP * height(store, c, a, b));
      addChannels(store, runs, precision, edge, cones, greatest);
    }
  }
  sizes.forEach((size, vertex) => size < greatest && cones.addPoint(store.x(vertex), store.y(vertex), size));
}

/** Whether two vertices lie along the two sides of one corner, as an earlier refinement leaves them. */
function isInWedge(runs: Runs, a: Vertex, b: Vertex): boolean {
  const one = runs.ofVertex(a);
  const other = runs.ofVertex(b);
  return one !== NONE && other !== NONE && one !== other && runs.sharedCorner(one, other) !== NONE;
}

/** Where a subsegment at the apex runs nearly parallel to this one, the gap between them is a line of cones. */
function addChannels(
  store: Store,
  runs: Runs,
  precision: Precision,
  shore: Edge,
  cones: Cones,
  greatest: number,
): void {
  const a = store.origin(shore);
  const b = store.destination(shore);
  const c = store.apex(shore);
  if (AT_GAP * height(store, c, a, b) >= greatest) return;
  for (const other of runs.subsegmentsBeside(previous(shore))) {
    const run = runs.ofEdge(other);
    if (run === runs.ofEdge(shore) || runs.sharedCorner(run, runs.ofEdge(shore)) !== NONE) continue;
    const d = store.origin(other) === c ? store.destination(other) : store.origin(other);
    // The part of cd that faces ab, from `start` to `end` of the way.
    const alongC = dot(store, a, b, c) / squaredDistance(store, a, b);
    const alongD = dot(store, a, b, d) / squaredDistance(store, a, b);
    const [start, end] = [0, 1].map((along) => Math.max(0, Math.min(1, (along - alongC) / (alongD - alongC))));
    const [from, to] = [start, end].map((share) => ({
      x: store.x(c) + share * (store.x(d) - store.x(c)),
      y: store.y(c) + share * (store.y(d) - store.y(c)),
      size: AT_GAP * ((1 - share) * height(store, c, a, b) + share * height(store, d, a, b)),
    }));
    const length = Math.abs(end - start) * distance(store, c, d);
    const isParallel = Math.abs(to.size - from.size) < cones.growth * length;
    const narrowest = Math.min(from.size, to.size);
    const isResolvable = !precision.isTooFine(RESOLVED * narrowest, c, d) && length < LONGEST_CHANNEL * narrowest;
    if (isParallel && isResolvable) cones.addLine(from.x, from.y, to.x, to.y, from.size, to.size);
  }
}
