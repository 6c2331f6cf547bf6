// Takes vertices out of runs, one at a time, and those that matter least first.
//
//          v              The edges av and vb give way to the shortcut ab. No edge crosses av or vb, so one that
//        /   \            crosses ab has an end in the triangle. Hence it is enough to look for vertices there, and
//      a ----- b          for an edge that joins a and b already.

import { grown, NONE } from '@meshwright/mesh-data/internal';
import { SPACING } from './distances.js';
import { cosine, distanceToSegment, type Place, squaredDistance, turn } from './geometry.js';
import { PointTree } from './point-tree.js';
import type { Runs } from './runs.js';
import type { Snapped } from './snap.js';

/** The share of the distance that each stage allows. The last is repeated for the vertices that others were blocking. */
const STAGES = [1 / 64, 1 / 16, 1 / 8, 1 / 4, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 7 / 8, 1, 1];
/** Narrow places cost triangles. A shortcut makes none under this share of the distance and of its own length. */
const ELBOW_ROOM = 0.5;
/** Sharp corners force skinny triangles. A shortcut makes none under 30°. */
const SHARP_COSINE = Math.sqrt(3) / 2;
/** A place that is narrow or sharp already may shrink to this share, or lines side by side would block each other. */
const NEARER = 0.9;
/** Where more runs than this meet, there are such corners anyway. */
const MOST_RUNS = 12;

export class Simplifier {
  /** Per stop: its neighbours among those that are left, or NONE. */
  readonly previous: Int32Array;
  readonly next: Int32Array;
  /** Per point. */
  readonly isRemoved: Uint8Array;
  private readonly stops: number[];
  private readonly xy: Float64Array;
  private readonly distance: number;
  private readonly clearance: number;
  private readonly obstacles: PointTree;
  /** Per stop: how far its shortcut would be from the farthest vertex that it replaces, or NaN if not measured. */
  private readonly errors: Float64Array;
  /** The stops at each vertex where runs end. */
  private readonly runEnds = new Map<number, number[]>();
  /** The pairs of vertices that a run of one edge joins. */
  private readonly joined = new Set<number>();

  /** No shortcut passes over a seed. */
  constructor({ xy, leaders, tolerance }: Snapped, runs: Runs, seeds: Place[], distance: number) {
    this.stops = runs.vertices;
    this.distance = distance;
    this.clearance = SPACING * tolerance;
    this.xy = grown(xy, xy.length + 2 * seeds.length);
    const obstacles: number[] = [];
    for (let point = 0; point < leaders.length; point++) if (leaders[point] === point) obstacles.push(point);
    seeds.forEach((place, seed) => {
      this.xy.set(place, xy.length + 2 * seed);
      obstacles.push(leaders.length + seed);
    });
    this.obstacles = new PointTree(this.xy, obstacles);
    this.isRemoved = new Uint8Array(this.xy.length / 2);
    this.errors = new Float64Array(this.stops.length).fill(NaN);
    this.previous = new Int32Array(this.stops.length).fill(NONE);
    this.next = new Int32Array(this.stops.length).fill(NONE);
    for (let stop = 0; stop < this.stops.length; stop++) if (runs.edges[stop] !== NONE) this.link(stop, stop + 1);
    this.stops.forEach((vertex, stop) => {
      if (this.isInner(stop)) return;
      if (!this.runEnds.get(vertex)?.push(stop)) this.runEnds.set(vertex, [stop]);
      if (this.next[stop] !== NONE) this.noteIfJoined(stop, stop + 1);
    });
  }

  run(): void {
    const { stops, previous, next, isRemoved } = this;
    const lastChange = new Int32Array(stops.length);
    let left = Array.from(stops.keys()).filter((stop) => this.isInner(stop));
    let sweep = 0;
    for (const share of STAGES) {
      // The neighbours of a stop that goes wait for the next sweep. So shortcuts grow evenly, which keeps the work low.
      for (let waiting = left; waiting.length > 0;) {
        const changed: number[] = [];
        sweep++;
        for (const stop of waiting) {
          if (lastChange[stop] === sweep || isRemoved[stops[stop]]) continue;
          if (!this.tryToRemove(stop, share * this.distance)) continue;
          for (const neighbor of [previous[stop], next[stop]]) {
            if (lastChange[neighbor] !== sweep && this.isInner(neighbor)) changed.push(neighbor);
            lastChange[neighbor] = sweep;
          }
        }
        waiting = changed;
      }
      left = left.filter((stop) => !isRemoved[stops[stop]]);
    }
  }

  /** How far the stops between two are from the shortcut. */
  errorBetween(from: number, to: number): number {
    const { xy, stops } = this;
    let error = 0;
    for (let stop = from + 1; stop < to; stop++) {
      error = Math.max(error, distanceToSegment(xy, stops[stop], stops[from], stops[to]));
    }
    return error;
  }

  private tryToRemove(stop: number, limit: number): boolean {
    const { stops, errors } = this;
    const from = this.previous[stop];
    const to = this.next[stop];
    if (Number.isNaN(errors[stop])) errors[stop] = this.errorBetween(from, to);
    if (errors[stop] > limit || this.areJoined(from, to)) return false;
    if (this.sharpens(from, stop, to) || this.sharpens(to, stop, from)) return false;
    if (this.isBlocked(stops[from], stops[stop], stops[to])) return false;
    this.isRemoved[stops[stop]] = 1;
    errors[from] = errors[to] = NaN;
    this.link(from, to);
    this.noteIfJoined(from, to);
    return true;
  }

  private isBlocked(a: number, v: number, b: number): boolean {
    const { xy, clearance } = this;
    const room = ELBOW_ROOM * Math.min(this.distance, Math.sqrt(squaredDistance(xy, a, b)));
    const near: number[] = [];
    this.obstacles.search(xy, a, b, Math.max(clearance, room, distanceToSegment(xy, v, a, b)), near);
    const side = turn(xy, a, v, b);
    for (const point of near) {
      if (this.isRemoved[point] || point === a || point === v || point === b) continue;
      const distance = distanceToSegment(xy, point, a, b);
      if (distance < Math.max(room, clearance)) {
        const before = Math.min(distanceToSegment(xy, point, a, v), distanceToSegment(xy, point, v, b));
        if (distance < (distance < clearance ? before : NEARER * before)) return true;
      }
      const isOutside =
        turn(xy, a, v, point) === -side || turn(xy, v, b, point) === -side || turn(xy, b, a, point) === -side;
      if (side !== 0 && !isOutside) return true;
    }
    return false;
  }

  /** Whether turning the edge at `apex` from one stop to another would make a sharp corner there, or a sharper one. */
  private sharpens(apex: number, before: number, after: number): boolean {
    const { xy, stops } = this;
    const meeting = this.isInner(apex) ? [apex] : (this.runEnds.get(stops[apex]) as number[]);
    if (meeting.length > MOST_RUNS) return false;
    for (const stop of meeting) {
      for (const other of [this.previous[stop], this.next[stop]]) {
        if (other === NONE || other === before) continue;
        const now = cosine(xy, stops[apex], stops[other], stops[after]);
        if (now > SHARP_COSINE && NEARER * (1 - cosine(xy, stops[apex], stops[other], stops[before])) > 1 - now)
          return true;
      }
    }
    return false;
  }

  private areJoined(from: number, to: number): boolean {
    const { stops, previous, next } = this;
    const closesLoop =
      (next[to] !== NONE && stops[next[to]] === stops[from]) ||
      (previous[from] !== NONE && stops[previous[from]] === stops[to]);
    return closesLoop || (!this.isInner(from) && !this.isInner(to) && this.joined.has(this.keyOf(from, to)));
  }

  private noteIfJoined(from: number, to: number): void {
    if (!this.isInner(from) && !this.isInner(to)) this.joined.add(this.keyOf(from, to));
  }

  private keyOf(from: number, to: number): number {
    const [a, b] = [this.stops[from], this.stops[to]];
    return Math.min(a, b) * this.isRemoved.length + Math.max(a, b);
  }

  private isInner(stop: number): boolean {
    return this.previous[stop] !== NONE && this.next[stop] !== NONE;
  }

  private link(from: number, to: number): void {
    this.next[from] = to;
    this.previous[to] = from;
  }
}
