// A near miss is a gap far smaller than its surroundings: between two vertices, or a vertex and a segment. It is kept as
// it is, but it is seldom meant, and a good mesh must be as fine there as the gap.

import { LEAST_TOLERANCE, showPlace, warnOfItems } from '@meshwright/mesh-data/internal';
import {
  distance,
  distanceToEdge,
  type Edge,
  firstEdge,
  Kind,
  kindOf,
  next,
  NONE,
  positionOf,
  previous,
  Role,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';

/** A gap is a near miss below this share of its surroundings. */
const NARROW = 1e-3;
/** With so many near misses the borders are ragged, and gaps up to this share may be of the same kind. */
const MANY = 8;
const RAGGED = 0.03;
/** From one width to the next. */
const BREAK = 1.2;
/** The search stops at so many, which say all that there is to say. */
const ENOUGH = 10_000;
/** So many loose points may huddle and still be a repeat of one. More are a cluster that is meant. */
const HUDDLE = 4;
/** A vertex's surroundings are judged by so many of its edges, which bounds the time at the hub of a fan. */
const MOST_EDGES = 16;

export interface NearMiss {
  vertex: Vertex;
  /** The vertex that it misses, or an end of the subsegment. */
  other: Vertex;
  width: number;
  /** Over the size of the surroundings. */
  share: number;
}

/** In a sealed triangulation, each shows as a triangle that is far longer than it is high. */
export function findNearMisses(store: Store): NearMiss[] {
  const narrow = findGaps(store, NARROW);
  if (narrow.length < MANY) return narrow;
  // The widths of ragged borders run on without a break. What lies beyond the first break is meant.
  const gaps = findGaps(store, RAGGED).sort((a, b) => a.width - b.width);
  let widest = narrow.reduce((most, { width }) => Math.max(most, width), 0);
  for (const { width } of gaps) if (width > widest && width < BREAK * widest) widest = width;
  return narrow.concat(gaps.filter(({ width, share }) => share >= NARROW && width <= widest));
}

function findGaps(store: Store, share: number): NearMiss[] {
  const found: NearMiss[] = [];
  for (let triangle = 0; triangle < store.triangleCount && found.length < ENOUGH; triangle++) {
    const first = firstEdge(triangle);
    if (!isFlat(store, first, share)) continue;
    for (let edge = first; edge < first + 3; edge++) {
      const miss = missAlong(store, edge, share) ?? missAcross(store, edge, share);
      if (miss) found.push(miss);
    }
  }
  return found;
}

/** After carving: names those that touch the mesh, or all if there is none. */
export function warnOfNearMisses(store: Store, misses: NearMiss[]): void {
  if (misses.length === 0) return;
  const isUsed = (vertex: Vertex): boolean => store.edgeFrom[vertex] !== NONE || store.liveTriangleCount() === 0;
  const seen = new Set<Vertex>();
  const named = misses
    .filter(({ vertex, other }) => isUsed(vertex) || isUsed(other))
    .sort((a, b) => a.share - b.share)
    .filter(({ vertex }) => !seen.has(vertex) && seen.add(vertex));
  const widest = named.reduce((most, { width }) => Math.max(most, width), 0);
  const tolerance = roundUp(Math.max(2 * widest, LEAST_TOLERANCE * store.largestCoordinate));
  const lead = `Points or lines almost meet. If they are meant to, tolerance ${tolerance} joins them. The gaps are`;
  const place = ({ vertex }: NearMiss): [number, number] => positionOf(store, vertex);
  const name = (miss: NearMiss): string => `${show(miss.width)} at ${showPlace(place(miss))}`;
  warnOfItems(store.report.warnings, 'near-miss', lead, named, name, place);
}

/** Every triangle is put to this test, so it reads the store's arrays directly. */
function isFlat({ slots, xy }: Store, first: Edge, share: number): boolean {
  const a = slots[first] << 1;
  if (a < 0) return false;
  const abx = xy[slots[first | 1] << 1] - xy[a];
  const aby = xy[(slots[first | 1] << 1) | 1] - xy[a | 1];
  const acx = xy[slots[first | 2] << 1] - xy[a];
  const acy = xy[(slots[first | 2] << 1) | 1] - xy[a | 1];
  return abx * acy - aby * acx < 2 * share * (abx * abx + aby * aby + acx * acx + acy * acy);
}

/** Whether the edge's ends almost coincide. */
function missAlong(store: Store, edge: Edge, share: number): NearMiss | undefined {
  const [a, b] = [store.origin(edge), store.destination(edge)];
  const width = distance(store, a, b);
  if (width >= share * distance(store, a, store.apex(edge))) return undefined;
  const size = Math.min(surroundings(store, edge), surroundings(store, next(edge)));
  return width < share * size
    ? { vertex: Math.min(a, b), other: Math.max(a, b), width, share: width / size }
    : undefined;
}

/** Whether the apex almost lies on the edge, which is a piece of a segment. */
function missAcross(store: Store, edge: Edge, share: number): NearMiss | undefined {
  if (!isOnSegment(store, edge)) return undefined;
  const [a, b, apex] = [store.origin(edge), store.destination(edge), store.apex(edge)];
  const width = distanceToEdge(store, apex, a, b);
  if (width >= share * distance(store, a, b) || width >= Math.min(distance(store, apex, a), distance(store, apex, b))) {
    return undefined;
  }
  // Lines that share an end make a sharp corner, which is normal. A sliver that is closed at both ends is not.
  const sharesEnd = (side: Edge, end: Vertex): boolean =>
    isOnSegment(store, side) && kindOf(store, end) !== Kind.Crossing;
  if (sharesEnd(next(edge), b) !== sharesEnd(previous(edge), a)) return undefined;
  const size = Math.min(distance(store, a, b), surroundings(store, previous(edge)));
  return width < share * size ? { vertex: apex, other: a, width, share: width / size } : undefined;
}

function isOnSegment(store: Store, edge: Edge): boolean {
  return store.isSubsegment(edge) && store.subsegments.firstUse(~store.link(edge)) !== NONE;
}

/** The size of the input at an edge's origin: its longest segment or, with none, the way out of a huddle. */
function surroundings(store: Store, start: Edge): number {
  const { subsegments } = store;
  const { segments } = subsegments;
  const hub = store.origin(start);
  const edges = edgesAt(store, start);
  let longest = 0;
  for (const edge of edges) {
    for (const segment of store.isSubsegment(edge) ? subsegments.segmentsAlong(~store.link(edge)) : []) {
      if (segments.role(segment) !== Role.Removed) {
        longest = Math.max(longest, distance(store, segments.from(segment), segments.to(segment)));
      }
    }
  }
  if (longest > 0) return longest;
  // Among the nearest few neighbours, the distance beyond the widest jump.
  const lengths = edges.map((edge) => distance(store, hub, store.origin(edge) + store.destination(edge) - hub));
  lengths.sort((a, b) => a - b);
  const beyond = lengths.slice(1, HUDDLE).find((length, i) => lengths[i] < NARROW * length);
  return beyond ?? lengths[0];
}

/** Some edges at the origin of an edge, taken from there both ways round. */
function edgesAt(store: Store, start: Edge): Edge[] {
  const edges = [start];
  let spoke = start;
  do {
    edges.push(previous(spoke));
    spoke = store.twin(previous(spoke));
  } while (spoke !== NONE && spoke !== start && edges.length < MOST_EDGES);
  if (spoke === start) return edges.slice(1);
  for (let twin = store.twin(start); twin !== NONE && edges.length < 2 * MOST_EDGES; twin = store.twin(next(twin))) {
    edges.push(next(twin));
  }
  return edges;
}

function show(length: number): string {
  const rounded = Number(length.toPrecision(2));
  return rounded < 1e-3 ? rounded.toExponential() : String(rounded);
}

/** To one digit. */
function roundUp(length: number): string {
  const unit = 10 ** Math.floor(Math.log10(length));
  return show(Math.ceil(length / unit) * unit);
}
