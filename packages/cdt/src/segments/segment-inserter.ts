import { MeshError } from '@meshwright/mesh-data';
import { showPlace } from '@meshwright/mesh-data/internal';
import {
  ADDED,
  addUse,
  constrain,
  type Edge,
  interpolateOnEdge,
  isBorder,
  keepSpareAs,
  Kind,
  NONE,
  positionOf,
  Role,
  type Segment,
  type Side,
  spokesOf,
  type Store,
  unconstrain,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import { Cavity } from '../cavity.js';
import { legalize } from '../legalize.js';
import { scramble } from '../scramble.js';
import { canSplit, splitAndLegalize } from '../split-edge.js';
import { turn } from '../vertex-predicates.js';
import { cornerAt, realEdge, subsegmentAt, walk } from '../walk.js';
import { Corridor } from './corridor.js';
import { isSlight, leastDetour, placeCrossing, vertexOnBoth } from './crossing.js';
import { findEdge, findStart, findStartInDomain } from './find-start.js';
import { hasThinTriangle, liesOnPiece, lineOf, pickUpVertices, type Piece } from './rounding.js';

/** So few segments are not worth shuffling. */
const FEW = 32;

/** A vertex that was added, and the two segments that cross there. */
export interface Crossing {
  vertex: Vertex;
  segments: [Segment, Segment];
}

/**
 * Makes input segments into chains of subsegments, keeping the triangulation constrained Delaunay.
 * Once the domain is fixed, it throws at a segment that leaves it, and the caller undoes the rest.
 */
export class SegmentInserter {
  private readonly store: Store;
  private readonly corridor: Corridor;
  private pending: Piece[] = [];
  private crossings: Crossing[] = [];
  private firstSide: Side = 0;

  constructor(store: Store) {
    this.store = store;
    this.corridor = new Corridor(store);
  }

  begin(): void {
    this.pending = [];
    this.crossings = [];
    this.firstSide = this.store.subsegments.sideCount;
  }

  /** Inserts a segment, or a piece of it, that is an edge already, and leaves any other for `finish`. */
  add(
    segment: Segment,
    from: Vertex = this.store.subsegments.segments.from(segment),
    to: Vertex = this.store.subsegments.segments.to(segment),
  ): void {
    const { store } = this;
    if (from === to) return;
    const edge = store.stage === 'open' ? findEdge(store, from, to) : NONE;
    if (edge >= 0) addUse(store, constrain(store, edge), segment);
    else this.pending.push({ from, to, segment });
  }

  finish(): Crossing[] {
    // In the order given, each crossing along a long segment could rebuild the same huge fan of triangles. So ever
    // larger random samples go first, as for vertices. Within each the order stays, which is kind to the cache.
    const rarity = ({ segment }: Piece): number => (Math.clz32(scramble(segment + 1)) / 3) | 0;
    if (this.pending.length > FEW) this.pending.sort((a, b) => rarity(a) - rarity(b));
    while (this.pending.length > 0) this.advance(this.pending.pop() as Piece);
    const { store } = this;
    const missing: Side[] = [];
    for (let side = this.firstSide; side < store.subsegments.sideCount; side++) {
      if (hasThinTriangle(store, side)) missing.push(side);
    }
    pickUpVertices(store, missing);
    return this.crossings;
  }

  /** Inserts the piece from one end up to the next vertex on it, and leaves the rest pending. */
  private advance(piece: Piece): void {
    const { store, corridor } = this;
    const start = (store.stage === 'open' ? findStart : findStartInDomain)(store, piece.from, piece.to);
    if (start === NONE) return this.followBoundary(piece);
    const isForward = store.origin(start) === piece.from;
    const target = isForward ? piece.to : piece.from;
    let reached = store.destination(start);
    let side: Side;
    if (reached === target || turn(store, store.origin(start), reached, target) === 0) {
      side = constrain(store, start);
    } else {
      const crossed = corridor.trace(start, target);
      if (crossed !== NONE) return this.resolveCrossing(piece, crossed);
      reached = corridor.end;
      side = corridor.retriangulate();
    }
    addUse(store, isForward ? side : side ^ 1, piece.segment);
    if (reached !== target) this.pending.push(isForward ? { ...piece, from: reached } : { ...piece, to: reached });
  }

  /** No triangle lies ahead of the piece. It may still run along the boundary, which rounding has bent. */
  private followBoundary(piece: Piece): void {
    const { store } = this;
    const neighbors = spokesOf(store, piece.from).flatMap((spoke) => [store.destination(spoke), store.apex(spoke)]);
    const via = neighbors.find((vertex) => liesOnPiece(store, vertex, piece));
    if (via === undefined) this.refuse('outside-domain', piece, 'leaves the domain', piece.from);
    this.leadThrough(piece, via);
  }

  private resolveCrossing(piece: Piece, edge: Edge): void {
    const { store } = this;
    const side = ~store.link(edge);
    const [segment = ADDED] = store.subsegments.segmentsAlong(side);
    const crossed = { from: store.origin(edge), to: store.destination(edge), segment };
    const detour = leastDetour(store, piece, crossed);
    if (isSlight(detour) && detour.piece === piece) return this.leadThrough(piece, detour.via);
    if (store.subsegments.isBoundary(side)) this.refuse('outside-domain', piece, 'leaves the domain', crossed.from);
    if (store.undo && store.subsegments.curveOf(side)) {
      this.refuse('invalid-edit', piece, 'would cross a curve', crossed.from);
    }

    const meeting = isSlight(detour) ? NONE : vertexOnBoth(store, edge, piece, crossed);
    if (meeting !== NONE) return this.leadThrough(piece, meeting);
    const spare = isSlight(detour) ? NONE : placeCrossing(store, piece, crossed);
    if (spare === NONE && detour.piece === piece) return this.leadThrough(piece, detour.via);
    if (spare === NONE) {
      this.pending.push(piece);
      for (const lifted of this.lift(edge, piece)) this.leadThrough(lifted, detour.via);
      return;
    }
    const vertex = canSplit(store, edge, spare) ? this.splitAtSpare(edge) : this.insertAside(edge, spare, piece);
    // A region's border has no attributes of its own.
    if (store.subsegments.segments.role(segment) === Role.RegionBorder) {
      interpolateOnEdge(store, vertex, piece.from, piece.to);
    }
    this.crossings.push({ vertex, segments: [segment, piece.segment] });
    this.leadThrough(piece, vertex);
  }

  private splitAtSpare(edge: Edge): Vertex {
    const vertex = keepSpareAs(this.store, Kind.Crossing);
    splitAndLegalize(this.store, edge, vertex);
    return vertex;
  }

  /** Inserts a crossing where rounding has put it beyond the crossed subsegment's triangles. */
  private insertAside(edge: Edge, spare: Vertex, piece: Piece): Vertex {
    const { store } = this;
    const [a, b] = [store.origin(edge), store.destination(edge)];
    const lifted = this.lift(edge, piece);
    let holder = this.walkTo(spare, edge, piece);
    const corner = cornerAt(store, holder, spare);
    let vertex: Vertex;
    if (corner === NONE) {
      const underneath = store.isReal(holder) ? subsegmentAt(store, holder, spare) : NONE;
      if (underneath !== NONE) {
        lifted.push(...this.lift(underneath, piece));
        holder = this.walkTo(spare, realEdge(store, holder), piece);
      }
      vertex = keepSpareAs(store, Kind.Crossing);
      const cavity = new Cavity(store);
      cavity.open(vertex, holder);
      cavity.fill(vertex);
      interpolateOnEdge(store, vertex, a, b);
    } else vertex = store.origin(corner);
    for (const other of lifted) this.leadThrough(other, vertex);
    return vertex;
  }

  private walkTo(vertex: Vertex, start: Edge, piece: Piece): Edge {
    const holder = walk(this.store, start, vertex, true) as Edge;
    if (holder < 0) this.refuse('outside-domain', piece, 'leaves the domain', vertex);
    return holder;
  }

  /** Takes a subsegment out of the way of a piece, and returns the pieces that ran along it. */
  private lift(edge: Edge, piece: Piece): Piece[] {
    const { store } = this;
    const { subsegments } = store;
    // Flips would mix up the triangles of its two sides.
    if (isBorder(store, edge)) {
      this.refuse('invalid-edit', piece, 'meets a border too narrowly to resolve', store.origin(edge));
    }
    const side = ~store.link(edge);
    const [a, b] = [store.origin(edge), store.destination(edge)];
    const pieces: Piece[] = [];
    for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
      const segment = subsegments.segmentOf(use);
      pieces.push(subsegments.runsAlong(use, side) ? { from: a, to: b, segment } : { from: b, to: a, segment });
    }
    unconstrain(store, edge);
    legalize(store, [edge]);
    return pieces;
  }

  private leadThrough(piece: Piece, via: Vertex): void {
    this.pending.push({ ...piece, from: via }, { ...piece, to: via });
  }

  private refuse(code: 'outside-domain' | 'invalid-edit', piece: Piece, problem: string, near: Vertex): never {
    const { store } = this;
    const [from, to] = lineOf(store, piece).map((end) => store.pointOf(end));
    const place = showPlace(positionOf(store, near));
    throw new MeshError(code, `The segment from point ${from} to ${to} ${problem}, near ${place}.`);
  }
}
