import {
  constrain,
  type Edge,
  interpolateOnEdge,
  NONE,
  type Store,
  unconstrain,
} from '@meshwright/triangle-edge/internal';
import { Cavity } from './cavity.js';
import { Corridor } from './corridor.js';
import { hasMissedApex, type Piece, planCrossing } from './crossing.js';
import { findEdge, findStart } from './find-start.js';
import { legalize } from './legalize.js';
import { scramble } from './scramble.js';
import { canSplit, splitAndLegalize } from './split-edge.js';
import { turn } from './vertex-predicates.js';
import { cornerAt, realEdge, subsegmentAt, walk } from './walk.js';

/** So few segments are not worth shuffling. */
const FEW = 32;

/** Makes input segments into chains of subsegments, keeping the triangulation constrained Delaunay. */
export class SegmentInserter {
  /** Each vertex that was added, and the two input segments that cross there. */
  readonly crossings: { vertex: number; one: number; other: number }[] = [];
  private readonly store: Store;
  private readonly corridor: Corridor;
  private readonly pending: Piece[] = [];
  private hasBent = false;

  constructor(store: Store) {
    this.store = store;
    this.corridor = new Corridor(store);
  }

  /** Inserts a segment that is an edge already, and leaves any other for `finish`. */
  add(from: number, to: number, source: number): void {
    const { store } = this;
    const edge = findEdge(store, from, to);
    if (edge >= 0) store.subsegments.addUse(constrain(store, edge), source);
    else this.pending.push({ from, to, source });
  }

  finish(): void {
    // In the order given, each crossing along a long segment could rebuild the same huge fan of triangles. So ever
    // larger random samples go first, as for vertices. Within each the order stays, which is kind to the cache.
    const rarity = ({ source }: Piece): number => (Math.clz32(scramble(source + 1)) / 3) | 0;
    if (this.pending.length > FEW) this.pending.sort((a, b) => rarity(a) - rarity(b));
    this.drain();
    if (this.hasBent) this.pickUpMissedVertices();
  }

  /**
   * A segment that a crossing has bent may pass on the wrong side of an input vertex that is on it, or just beyond it.
   * That would open a gap at a T-junction, so it is led through the vertex.
   */
  private pickUpMissedVertices(): void {
    const { store } = this;
    // New subsegments are appended, so they get their turn.
    for (let side = 0; side < store.subsegments.sideCount; side++) {
      const edge = store.subsegments.edge(side);
      if (edge === NONE || !hasMissedApex(store, edge)) continue;
      const apex = store.apex(edge);
      for (const lifted of this.lift(edge)) this.leadThrough(lifted, apex);
      this.drain();
    }
  }

  private drain(): void {
    while (this.pending.length > 0) this.advance(this.pending.pop() as Piece);
  }

  /** Inserts the piece from one end up to the next vertex on it, and leaves the rest pending. */
  private advance(piece: Piece): void {
    const { store, corridor } = this;
    const start = findStart(store, piece.from, piece.to);
    const isForward = store.origin(start) === piece.from;
    const target = isForward ? piece.to : piece.from;
    let reached = store.destination(start);
    let side: number;
    if (reached === target || turn(store, store.origin(start), reached, target) === 0) {
      side = constrain(store, start);
    } else {
      const crossed = corridor.trace(start, target);
      if (crossed !== NONE) return this.resolveCrossing(piece, crossed);
      reached = corridor.end;
      side = corridor.retriangulate();
    }
    store.subsegments.addUse(isForward ? side : side ^ 1, piece.source);
    if (reached !== target) this.pending.push(isForward ? { ...piece, from: reached } : { ...piece, to: reached });
  }

  private resolveCrossing(piece: Piece, edge: Edge): void {
    const { store } = this;
    const source = store.subsegments.sourceOf(store.subsegments.firstUse(~store.link(edge)));
    const crossed = { from: store.origin(edge), to: store.destination(edge), source };
    this.hasBent = true;
    const detour = planCrossing(store, piece, crossed);
    if (detour?.piece === piece) {
      this.leadThrough(piece, detour.via);
    } else if (detour) {
      this.pending.push(piece);
      for (const lifted of this.lift(edge)) this.leadThrough(lifted, detour.via);
    } else {
      let vertex = store.vertexCount;
      if (canSplit(store, edge, vertex)) splitAndLegalize(store, edge, store.spare.keep());
      else vertex = this.insertAside(edge, crossed);
      this.crossings.push({ vertex, one: Math.min(source, piece.source), other: Math.max(source, piece.source) });
      this.leadThrough(piece, vertex);
    }
  }

  /** Inserts the spare vertex where rounding has put it beyond the crossed subsegment's triangles. */
  private insertAside(edge: Edge, crossed: Piece): number {
    const { store } = this;
    const lifted = this.lift(edge);
    let vertex = store.vertexCount;
    let holder = walk(store, edge, vertex, true) as Edge;
    const corner = cornerAt(store, holder, vertex);
    if (corner === NONE) {
      const underneath = store.isReal(holder) ? subsegmentAt(store, holder, vertex) : NONE;
      if (underneath !== NONE) {
        lifted.push(...this.lift(underneath));
        holder = walk(store, realEdge(store, holder), vertex, true) as Edge;
      }
      const cavity = new Cavity(store);
      cavity.open(store.addVertex(), holder);
      cavity.fill(vertex);
      interpolateOnEdge(store, vertex, crossed.from, crossed.to);
    } else vertex = store.origin(corner);
    for (const piece of lifted) this.leadThrough(piece, vertex);
    return vertex;
  }

  /** Takes a subsegment out, and returns the pieces that ran along it. */
  private lift(edge: Edge): Piece[] {
    const { store } = this;
    const { subsegments } = store;
    const side = ~store.link(edge);
    const pieces: Piece[] = [];
    for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
      const along = subsegments.runsAlong(use, side) ? edge : store.twin(edge);
      pieces.push({ from: store.origin(along), to: store.destination(along), source: subsegments.sourceOf(use) });
    }
    unconstrain(store, edge);
    legalize(store, [edge]);
    return pieces;
  }

  private leadThrough(piece: Piece, via: number): void {
    this.pending.push({ ...piece, from: via }, { ...piece, to: via });
  }
}
