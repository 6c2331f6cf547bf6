// A vertex that splits a curved subsegment lies off its chord. The sliver between them passes from one side to the
// other, or to or from the outside, and edges that cross it must go (Boivin and Ollivier-Gooch 2002).
//
//            v
//         .-' '-.    near side
//       a ------- b
//                    far side

import { distanceBetween, type Point, pointOverChord, resolutionOf } from '@meshwright/curves/internal';
import type { Curve } from '@meshwright/mesh-data';
import { showPlace, warn } from '@meshwright/mesh-data/internal';
import {
  type Edge,
  flip,
  interpolateOnEdge,
  next,
  NONE,
  previous,
  split,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { legalize } from '../legalize.js';
import { turn } from '../vertex-predicates.js';

/** Places the spare vertex on a piece, over a fraction of the way from a to b. */
export function placeOnPiece(store: Store, piece: Curve, a: Vertex, b: Vertex, fraction: number): Vertex {
  const [from, to] = [a, b].map((vertex) => ({ x: store.x(vertex), y: store.y(vertex) }));
  const { x, y } = pointOverChord(piece, from, to, fraction);
  return store.spare.placeAt(x, y);
}

/** Whether a straight way leads from the subsegment to a vertex beside it, past no other vertex or subsegment. */
export function canReach(store: Store, edge: Edge, vertex: Vertex): boolean {
  const side = turn(store, store.origin(edge), store.destination(edge), vertex);
  if (side === 0) return false;
  for (let entry = side > 0 ? edge : store.twin(edge); entry !== NONE;) {
    const exits = [next(entry), previous(entry)].filter((exit) => !faces(store, exit, vertex));
    if (exits.length === 0) return true;
    if (exits.length > 1 || store.isSubsegment(exits[0])) return false;
    entry = store.twin(exits[0]);
  }
  return true;
}

/** Splits a subsegment at a vertex that it can reach. That turns triangles over, and flips set them right. */
export function splitAcrossSliver(store: Store, edge: Edge, vertex: Vertex, changed?: Edge[]): void {
  const isLeftNear = faces(store, edge, vertex);
  const twin = store.twin(edge);
  interpolateOnEdge(store, vertex, store.origin(edge), store.destination(edge));
  split(store, edge, vertex);
  const touched = [
    ...(isLeftNear ? clearNearSide : mendFarSide)(store, edge),
    ...(twin === NONE ? [] : (isLeftNear ? mendFarSide : clearNearSide)(store, twin)),
  ];
  changed?.push(...touched);
  legalize(
    store,
    touched.flatMap((side) => [side, next(side), previous(side)]),
    changed,
  );
}

/** Flips away the edges that cross the sliver. `half` ends at the new vertex. Returns the triangles around it. */
function clearNearSide(store: Store, half: Edge): Edge[] {
  const vertex = store.destination(half);
  const rims = [previous(half), previous(store.twin(next(half)))];
  const cleared: Edge[] = [];
  while (rims.length > 0) {
    const rim = rims.pop() as Edge;
    if (faces(store, rim, vertex)) {
      cleared.push(rim);
      continue;
    }
    const beyond = store.twin(rim);
    flip(store, rim);
    rims.push(previous(rim), next(beyond));
  }
  return cleared;
}

/** If the apex cannot see the new vertex, the old chord comes back as an edge, and the sliver is a triangle. */
function mendFarSide(store: Store, half: Edge): Edge[] {
  const vertex = store.destination(half);
  const [spoke, twin] = [next(half), store.twin(next(half))];
  if (!faces(store, previous(half), vertex) || !faces(store, previous(twin), vertex)) flip(store, spoke);
  return [spoke, twin];
}

function faces(store: Store, edge: Edge, vertex: Vertex): boolean {
  return turn(store, store.origin(edge), store.destination(edge), vertex) > 0;
}

/** Beside a tangent, rounding alone can block the way, and the chord is then as good as the curve. */
export function warnIfOffCurve(store: Store, vertex: Vertex, piece: Curve, wanted: Point): void {
  const { warnings } = store.report;
  const [x, y] = [store.x(vertex), store.y(vertex)];
  if (distanceBetween({ x, y }, wanted) <= resolutionOf(piece) || warnings.some(({ code }) => code === 'off-curve')) {
    return;
  }
  const place: [number, number] = [x, y];
  const cause = 'a point or a segment lies between the curve and its chord';
  warn(warnings, 'off-curve', `Points were added off their curve, first at ${showPlace(place)}: ${cause}.`, [place]);
}
