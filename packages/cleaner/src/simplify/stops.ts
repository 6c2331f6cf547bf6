import { NONE } from '@meshwright/mesh-data/internal';
import { distanceToSegment } from '../geometry.js';
import type { Runs } from './runs.js';

/** The runs as they are now: a linked list of the stops that are left. */
export class Stops {
  /** Per stop. */
  readonly vertices: number[];
  /** Per stop that is left: its neighbours, or NONE at the ends of its run. */
  readonly previous: Int32Array;
  readonly next: Int32Array;
  /** Per point. */
  readonly isRemoved: Uint8Array;
  readonly xy: Float64Array;
  /** The stops at each vertex where runs end. */
  private readonly runEnds = new Map<number, number[]>();
  /** The pairs of vertices that a run of one edge joins. */
  private readonly joined = new Set<number>();

  constructor(xy: Float64Array, { vertices, edges }: Runs) {
    this.xy = xy;
    this.vertices = vertices;
    this.isRemoved = new Uint8Array(xy.length / 2);
    this.previous = new Int32Array(vertices.length).fill(NONE);
    this.next = new Int32Array(vertices.length).fill(NONE);
    for (let stop = 0; stop < vertices.length; stop++) {
      if (edges[stop] === NONE) continue;
      this.next[stop] = stop + 1;
      this.previous[stop + 1] = stop;
    }
    vertices.forEach((vertex, stop) => {
      if (this.isInner(stop)) return;
      if (!this.runEnds.get(vertex)?.push(stop)) this.runEnds.set(vertex, [stop]);
      if (this.next[stop] !== NONE) this.noteIfJoined(stop, stop + 1);
    });
  }

  isInner(stop: number): boolean {
    return this.previous[stop] !== NONE && this.next[stop] !== NONE;
  }

  /** The stops that share this one's vertex, and itself. */
  meetingAt(stop: number): number[] {
    return this.isInner(stop) ? [stop] : (this.runEnds.get(this.vertices[stop]) as number[]);
  }

  /** How far the shortcut between two stops of a run is from the farthest between them, removed or not. */
  errorBetween(from: number, to: number): number {
    const { xy, vertices } = this;
    let error = 0;
    for (let stop = from + 1; stop < to; stop++) {
      error = Math.max(error, distanceToSegment(xy, vertices[stop], vertices[from], vertices[to]));
    }
    return error;
  }

  /** Whether a shortcut would have no length, or lie on an edge that is there already. */
  areJoined(from: number, to: number): boolean {
    const { vertices, previous, next } = this;
    const isAt = (stop: number, other: number): boolean => stop !== NONE && vertices[stop] === vertices[other];
    if (isAt(from, to) || isAt(next[to], from) || isAt(previous[from], to)) return true;
    return !this.isInner(from) && !this.isInner(to) && this.joined.has(this.keyOf(from, to));
  }

  takeShortcut(from: number, to: number): void {
    const { next } = this;
    for (let stop = next[from]; stop !== to; stop = next[stop]) this.isRemoved[this.vertices[stop]] = 1;
    next[from] = to;
    this.previous[to] = from;
    this.noteIfJoined(from, to);
  }

  private noteIfJoined(from: number, to: number): void {
    if (!this.isInner(from) && !this.isInner(to)) this.joined.add(this.keyOf(from, to));
  }

  private keyOf(from: number, to: number): number {
    const [a, b] = [this.vertices[from], this.vertices[to]];
    return Math.min(a, b) * this.isRemoved.length + Math.max(a, b);
  }
}
