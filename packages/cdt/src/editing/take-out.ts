// Takes a vertex out of the triangles. Each flip of one of its edges cuts an ear off its star (Devillers 2002). When no
// ear is left, the vertex is merged into a neighbour, and Lawson's flips restore the Delaunay property.

import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import {
  ADDED,
  collapse,
  copyAttributes,
  type Edge,
  flip,
  GHOST,
  isBorder,
  keepSpareAs,
  Kind,
  kindOf,
  next,
  NONE,
  otherEnd,
  previous,
  release,
  spokesOf,
  type Store,
  subsegmentsAt,
  unconstrain,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { legalize } from '../legalize.js';
import { liesOnPiece, type Piece } from '../segments/rounding.js';
import { turn } from '../vertex-predicates.js';
import { editorOf } from './editor.js';
import { flatten, isFlat, unlist } from './flat.js';
import { substitute } from './put-in.js';

/** No segment may end at the vertex. Those that pass through it close up, and keep a crossing there if they need one. */
export function takeOut(store: Store, vertex: Vertex): void {
  if (isFlat(store)) return unlist(store, vertex);
  if (store.edgeFrom[vertex] === NONE) return;
  const subsegments = subsegmentsAt(store, vertex);
  if (subsegments.length === 0) return takeOutFree(store, vertex);
  if (subsegments.length > 2) return leaveCrossing(store, vertex);
  if (!runsStraightThrough(store, vertex, subsegments)) {
    refuse(store, vertex, 'is a corner of the domain or of a label');
  }
  if (isBorder(store, subsegments[0]) || store.subsegments.curveOf(~store.link(subsegments[0]))) {
    takeOutOfBorder(store, vertex);
  } else takeOutOfSegment(store, vertex, subsegments);
}

/** Takes out those of the vertices that were there only for a crossing that is gone. */
export function dropIdleCrossings(store: Store, vertices: Iterable<Vertex>): void {
  for (const vertex of vertices) {
    if (kindOf(store, vertex) !== Kind.Crossing) continue;
    const subsegments = subsegmentsAt(store, vertex);
    if (subsegments.length > 0 && !runsStraightThrough(store, vertex, subsegments)) continue;
    takeOut(store, vertex);
    release(store, vertex);
    withdrawWarning(store, vertex);
  }
}

/** The warning of the last segments' crossings is out of date once one that it names is gone. */
function withdrawWarning(store: Store, crossing: Vertex): void {
  const { report } = store;
  const names = ({ code, where = [] }: MeshWarning): boolean =>
    code === 'crossing-segments' && where.some(([x, y]) => x === store.x(crossing) && y === store.y(crossing));
  if (!report.warnings.some(names)) return;
  store.undo?.saveFields(report, ['warnings']);
  report.warnings = report.warnings.filter((warning) => !names(warning));
}

function takeOutFree(store: Store, vertex: Vertex): void {
  const suspects = cutEars(store, vertex);
  const spokes = spokesOf(store, vertex);
  const outward = spokes.find((spoke) => store.destination(spoke) === GHOST);
  // On the hull, the triangles that are left become ghosts. If they were the only real ones, all else is in line.
  if (outward !== undefined && spokes.some((spoke) => store.isReal(spoke) && !store.isReal(store.twin(next(spoke))))) {
    return flatten(store, vertex);
  }
  merge(store, outward ?? spokes[0], spokes, suspects);
}

/** The segments are lifted, and put back without the vertex. */
function takeOutOfSegment(store: Store, vertex: Vertex, edges: Edge[]): void {
  const { subsegments } = store;
  const side = ~store.link(edges[0]);
  const [ahead, behind] = edges.map((edge) => store.destination(edge));
  const pieces: Piece[] = [];
  for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
    const [from, to] = subsegments.runsAlong(use, side) ? [behind, ahead] : [ahead, behind];
    pieces.push({ from, to, segment: subsegments.segmentOf(use) });
  }
  for (const edge of edges) unconstrain(store, edge);
  takeOutFree(store, vertex);
  if (isFlat(store)) return;
  const { inserter } = editorOf(store);
  inserter.begin();
  for (const { segment, from, to } of pieces) inserter.add(segment, from, to);
  inserter.finish();
}

/** The border stays in place throughout, so that its two sides are never mixed. */
function takeOutOfBorder(store: Store, vertex: Vertex): void {
  const suspects = cutEars(store, vertex);
  const spokes = spokesOf(store, vertex);
  const along = spokes.find((spoke) => store.isSubsegment(spoke)) as Edge;
  const staying = store.destination(along);
  const spoils = (spoke: Edge): boolean => {
    const [a, b] = [store.destination(spoke), store.apex(spoke)];
    if (a !== staying && b !== staying) return a === GHOST || b === GHOST || turn(store, a, b, staying) <= 0;
    return store.isSubsegment(spoke) && store.isSubsegment(previous(spoke));
  };
  if (spokes.some(spoils)) refuse(store, vertex, 'holds a border clear of the points beside it');
  merge(store, along, spokes, suspects);
  store.sideNumbering++;
}

function leaveCrossing(store: Store, vertex: Vertex): void {
  const isPinched = spokesOf(store, vertex).filter((spoke) => store.twin(spoke) === NONE).length > 1;
  if (isPinched) refuse(store, vertex, 'is a corner of the domain');
  if (kindOf(store, vertex) === Kind.Crossing) refuse(store, vertex, 'is where segments cross; remove one of them');
  store.spare.placeAt(store.x(vertex), store.y(vertex));
  const crossing = keepSpareAs(store, Kind.Crossing);
  copyAttributes(store, vertex, crossing);
  substitute(store, crossing, vertex);
}

/** Whether there are just two subsegments, with the same segments along both, or with none and in line. */
function runsStraightThrough(store: Store, vertex: Vertex, edges: Edge[]): boolean {
  if (edges.length !== 2) return false;
  const [one, other] = edges.map((edge) => store.subsegments.segmentsAlong(~store.link(edge)).sort());
  if (String(one) !== String(other)) return false;
  const [from, to] = edges.map((edge) => otherEnd(store, edge, vertex));
  return one.length > 0 || liesOnPiece(store, vertex, { from, to, segment: ADDED });
}

/** Returns the ears' edges. Between two subsegments it leaves two triangles, which `collapse` needs. */
function cutEars(store: Store, vertex: Vertex): Edge[] {
  const ears: Edge[] = [];
  const spokes = spokesOf(store, vertex);
  const isEnclosed = spokes.every((spoke) => store.isReal(spoke) && !store.isSubsegment(spoke));
  let degree = spokes.length;
  for (let spoke = spokes[0], tries = 0; tries < degree && !(isEnclosed && degree === 3); tries++) {
    if (hasEar(store, spoke)) {
      const ear = store.twin(spoke);
      flip(store, spoke);
      ears.push(ear, next(ear), previous(ear));
      degree--;
      tries = -1;
      spoke = previous(spoke);
    }
    spoke = store.twin(previous(spoke));
    if (spoke === NONE) [spoke] = spokesOf(store, vertex);
  }
  return ears;
}

/** Whether the spoke's far end is a convex corner of the star, and the ear there does not hold the hub. */
function hasEar(store: Store, spoke: Edge): boolean {
  if (store.isSubsegment(spoke)) return false;
  const twin = store.twin(spoke);
  if (store.isSubsegment(previous(spoke)) && store.isSubsegment(next(twin))) return false;
  const [before, corner, after] = [store.apex(twin), store.destination(spoke), store.apex(spoke)];
  if ((before | corner | after) < 0) return false;
  return turn(store, before, corner, after) > 0 && turn(store, before, after, store.origin(spoke)) >= 0;
}

function merge(store: Store, along: Edge, spokes: Edge[], suspects: Edge[]): void {
  collapse(store, along);
  for (const spoke of spokes) if (!store.isFreed(spoke)) suspects.push(spoke, next(spoke), previous(spoke));
  legalize(store, suspects);
}

function refuse(store: Store, vertex: Vertex, problem: string): never {
  throw new MeshError('invalid-edit', `Point ${store.pointOf(vertex)} cannot move or go: it ${problem}.`);
}
