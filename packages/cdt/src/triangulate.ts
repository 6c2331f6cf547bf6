import {
  type Edge,
  GHOST,
  Kind,
  kindOf,
  next,
  NONE,
  previous,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { Cavity } from './cavity.js';
import { mergeDuplicate } from './duplicates.js';
import { scramble } from './scramble.js';
import { coincide, turn } from './vertex-predicates.js';
import { cornerAt, realEdge, walk } from './walk.js';

/** Each round of insertion has about 2 ** ROUND_BITS times the vertices of the one before. */
const ROUND_BITS = 3;
/** The first round has at least about 2 ** FIRST_ROUND_BITS vertices. */
const FIRST_ROUND_BITS = 5;

/** Triangulates the vertices of a store that has no triangles, apart from absent ones. False if they are all in line. */
export function triangulate(store: Store): boolean {
  const first = addFirstTriangle(store);
  if (first !== NONE) insertInRounds(store, first);
  return first !== NONE;
}

/** One real triangle and its three ghosts, or NONE. */
function addFirstTriangle(store: Store): Edge {
  const count = store.vertexCount;
  const isAbsent = (vertex: Vertex): boolean => kindOf(store, vertex) === Kind.Absent;
  let a = 0;
  while (a < count && isAbsent(a)) a++;
  let b = a + 1;
  while (b < count && (isAbsent(b) || coincide(store, a, b))) b++;
  let c = b + 1;
  while (c < count && (isAbsent(c) || turn(store, a, b, c) === 0)) c++;
  if (c >= count) return NONE;
  if (turn(store, a, b, c) < 0) [b, c] = [c, b];
  let edge = store.addTriangle();
  store.setCorners(edge, a, b, c);
  for (let k = 0; k < 3; k++, edge = next(edge)) {
    const ghost = store.addTriangle();
    store.setCorners(ghost, store.destination(edge), store.origin(edge), GHOST);
    store.attach(ghost, edge);
  }
  for (let k = 0; k < 3; k++, edge = next(edge)) store.attach(previous(store.twin(edge)), next(store.twin(next(edge))));
  return edge;
}

/**
 * Biased randomized insertion order (Amenta, Choi and Rote 2003): ever larger random samples, each along the curve.
 * The samples keep cavities small on any input, and the curve keeps walks short.
 */
function insertInRounds(store: Store, first: Edge): void {
  const count = store.vertexCount;
  const countBits = 32 - Math.clz32(count);
  const cavity = new Cavity(store);
  const mayBeAbsent = store.kinds.length > 0;
  let last = first;
  for (let round = Math.floor(Math.max(0, countBits - FIRST_ROUND_BITS) / ROUND_BITS); round >= 0; round--) {
    const block = 1 << (ROUND_BITS * round);
    for (let start = 0; start < count; start += block) {
      // One vertex of each block. Back and forth, so that each round starts where the last one ended.
      const pick = round === 0 ? start : Math.min(count - 1, start + (scramble(start + round) & (block - 1)));
      const vertex = round % 2 === 0 ? pick : count - 1 - pick;
      if (store.edgeFrom[vertex] >= 0 || (mayBeAbsent && kindOf(store, vertex) === Kind.Absent)) continue;
      last = walk(store, realEdge(store, last), vertex, true) as Edge;
      const corner = cornerAt(store, last, vertex);
      if (corner === NONE) {
        cavity.open(vertex, last);
        cavity.fill(vertex);
        last = cavity.triangle(0);
      } else if (round === 0) mergeDuplicate(store, vertex, store.origin(corner));
    }
  }
}
