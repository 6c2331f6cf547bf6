import { grown, NONE } from '@meshwright/mesh-data/internal';
import type { Pieces } from '../pieces.js';
import { hashPair, tableSizeFor } from './hash.js';

// The slots of a piece's record.
const FROM = 0;
const SEGMENT = 1;
const NEXT_PIECE = 2;
const NEXT_USE = 3;
const EDGE = 4;
const PIECE_SLOTS = 5;

// The slots of an edge's record.
const LOW = 0;
const HIGH = 1;
const FIRST_USE = 2;
const NEXT_IN_BUCKET = 3;
const EDGE_SLOTS = 4;

/**
 * Each input segment as a chain of pieces. All pieces between the same two vertices are uses of one edge, and only
 * edges are split, so what has come together stays together.
 */
export class Network {
  edgeCount = 0;
  /** The edges that have come into use since this list was last emptied. */
  readonly unsettled: number[] = [];
  private readonly segmentCount: number;
  private pieceCount: number;
  private pieces: Int32Array;
  private edges: Int32Array;
  private buckets: Int32Array;

  /** A segment's first piece has its number. One whose ends have the same leader has no piece. */
  constructor(segments: ArrayLike<number>, leaders: Int32Array) {
    const count = (this.pieceCount = this.segmentCount = segments.length / 2);
    this.pieces = new Int32Array(PIECE_SLOTS * count).fill(NONE);
    this.edges = new Int32Array(EDGE_SLOTS * count);
    this.buckets = new Int32Array(tableSizeFor(count)).fill(NONE);
    for (let segment = 0; segment < count; segment++) {
      const from = leaders[segments[2 * segment]];
      const to = leaders[segments[2 * segment + 1]];
      this.pieces[PIECE_SLOTS * segment + SEGMENT] = segment;
      if (from !== to) this.lay(segment, from, to);
    }
  }

  low(edge: number): number {
    return this.edges[EDGE_SLOTS * edge + LOW];
  }

  high(edge: number): number {
    return this.edges[EDGE_SLOTS * edge + HIGH];
  }

  /** NONE if the edge has been split. */
  firstUse(edge: number): number {
    return this.edges[EDGE_SLOTS * edge + FIRST_USE];
  }

  nextUse(piece: number): number {
    return this.pieces[PIECE_SLOTS * piece + NEXT_USE];
  }

  segmentOf(piece: number): number {
    return this.pieces[PIECE_SLOTS * piece + SEGMENT];
  }

  /** The first of the input segments that run along the edge. Those of regions come last. */
  firstSegment(edge: number): number {
    let first = this.segmentCount;
    for (let use = this.firstUse(edge); use !== NONE; use = this.nextUse(use)) {
      first = Math.min(first, this.segmentOf(use));
    }
    return first;
  }

  areJoined(a: number, b: number): boolean {
    const edge = this.findEdge(Math.min(a, b), Math.max(a, b));
    return edge !== NONE && this.firstUse(edge) !== NONE;
  }

  /** Leads every piece along the edge through the vertex. */
  split(edge: number, via: number): void {
    let piece = this.firstUse(edge);
    this.edges[EDGE_SLOTS * edge + FIRST_USE] = NONE;
    while (piece !== NONE) {
      const following = this.nextUse(piece);
      const from = this.pieces[PIECE_SLOTS * piece + FROM];
      this.lay(this.addPieceAfter(piece), via, this.otherEnd(edge, from));
      this.lay(piece, from, via);
      piece = following;
    }
  }

  /** Where a segment steps to a vertex and straight back, both steps are left out. */
  toPieces(): Pieces {
    const { pieces, segmentCount } = this;
    const starts = new Int32Array(segmentCount + 1);
    const ends = new Int32Array(2 * this.pieceCount);
    const edges = new Int32Array(this.pieceCount);
    let count = 0;
    for (let segment = 0; segment < segmentCount; starts[++segment] = count) {
      if (pieces[PIECE_SLOTS * segment + EDGE] === NONE) continue;
      for (let piece = segment; piece !== NONE; piece = pieces[PIECE_SLOTS * piece + NEXT_PIECE]) {
        const edge = pieces[PIECE_SLOTS * piece + EDGE];
        if (count > starts[segment] && edges[count - 1] === edge) {
          count--;
          continue;
        }
        ends[2 * count] = pieces[PIECE_SLOTS * piece + FROM];
        ends[2 * count + 1] = this.otherEnd(edge, ends[2 * count]);
        edges[count++] = edge;
      }
    }
    return { starts, ends: ends.subarray(0, 2 * count), edges: edges.subarray(0, count), edgeCount: this.edgeCount };
  }

  private otherEnd(edge: number, vertex: number): number {
    return this.low(edge) + this.high(edge) - vertex;
  }

  private addPieceAfter(piece: number): number {
    const added = this.pieceCount++;
    if (PIECE_SLOTS * added === this.pieces.length) this.pieces = grown(this.pieces, 2 * this.pieces.length);
    const { pieces } = this;
    pieces[PIECE_SLOTS * added + SEGMENT] = this.segmentOf(piece);
    pieces[PIECE_SLOTS * added + NEXT_PIECE] = pieces[PIECE_SLOTS * piece + NEXT_PIECE];
    pieces[PIECE_SLOTS * piece + NEXT_PIECE] = added;
    return added;
  }

  private lay(piece: number, from: number, to: number): void {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    let edge = this.findEdge(low, high);
    if (edge === NONE) edge = this.addEdge(low, high);
    if (this.firstUse(edge) === NONE) this.unsettled.push(edge);
    this.pieces[PIECE_SLOTS * piece + FROM] = from;
    this.pieces[PIECE_SLOTS * piece + EDGE] = edge;
    this.pieces[PIECE_SLOTS * piece + NEXT_USE] = this.firstUse(edge);
    this.edges[EDGE_SLOTS * edge + FIRST_USE] = piece;
  }

  /** NONE if there has never been one. */
  private findEdge(low: number, high: number): number {
    let edge = this.buckets[hashPair(low, high) & (this.buckets.length - 1)];
    for (; edge !== NONE; edge = this.edges[EDGE_SLOTS * edge + NEXT_IN_BUCKET]) {
      if (this.low(edge) === low && this.high(edge) === high) break;
    }
    return edge;
  }

  private addEdge(low: number, high: number): number {
    if (EDGE_SLOTS * this.edgeCount === this.edges.length) this.makeRoomForEdges();
    const edge = this.edgeCount++;
    this.edges[EDGE_SLOTS * edge + LOW] = low;
    this.edges[EDGE_SLOTS * edge + HIGH] = high;
    this.edges[EDGE_SLOTS * edge + FIRST_USE] = NONE;
    this.enter(edge);
    return edge;
  }

  private makeRoomForEdges(): void {
    this.edges = grown(this.edges, 2 * this.edges.length);
    this.buckets = new Int32Array(2 * this.buckets.length).fill(NONE);
    for (let edge = 0; edge < this.edgeCount; edge++) this.enter(edge);
  }

  private enter(edge: number): void {
    const bucket = hashPair(this.low(edge), this.high(edge)) & (this.buckets.length - 1);
    this.edges[EDGE_SLOTS * edge + NEXT_IN_BUCKET] = this.buckets[bucket];
    this.buckets[bucket] = edge;
  }
}
