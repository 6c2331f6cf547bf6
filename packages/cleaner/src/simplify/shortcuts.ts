// Which shortcuts may be taken.
//
//         __/\__           A shortcut and the detour that it replaces form a loop. No edge crosses the detour, so one
//       /        \         that would cross the shortcut has an end inside the loop. Hence it is enough to look for
//   from -------- to       vertices there, and for an edge that joins the two ends already.

import { NONE } from '@meshwright/mesh-data/internal';
import { cosine, distanceToSegment, encloses, squaredDistance } from '../geometry.js';
import { PointTree } from '../point-tree.js';
import type { Stops } from './stops.js';

/** Narrow places cost triangles. A shortcut makes none under this share of the distance and of its own length. */
const ELBOW_ROOM = 1;
/** Sharp corners force skinny triangles. A shortcut makes none under 30°. */
const SHARP_COSINE = Math.sqrt(3) / 2;
/** A place that is narrow or sharp already may shrink to this share, or lines side by side would block each other. */
const NEARER = 0.9;
/** Where more runs than this meet, there are sharp corners anyway. */
const MOST_RUNS = 12;

export class Shortcuts {
  private readonly stops: Stops;
  private readonly obstacles: PointTree;
  private readonly distance: number;
  private readonly clearance: number;

  /** No shortcut passes over one of the obstacles, or brings one nearer than `clearance`. */
  constructor(stops: Stops, obstacles: number[], distance: number, clearance: number) {
    this.stops = stops;
    this.obstacles = new PointTree(stops.xy, obstacles);
    this.distance = distance;
    this.clearance = clearance;
  }

  /** Takes the shortcut between two stops of a run, unless something is in the way. The caller sees to its error. */
  tryToTake(from: number, to: number): boolean {
    const { stops } = this;
    if (stops.areJoined(from, to)) return false;
    if (this.sharpens(from, stops.next[from], to) || this.sharpens(to, stops.previous[to], from)) return false;
    if (this.isBlocked(from, to)) return false;
    stops.takeShortcut(from, to);
    return true;
  }

  private isBlocked(from: number, to: number): boolean {
    const { clearance } = this;
    const { xy, vertices, next, isRemoved } = this.stops;
    const a = vertices[from];
    const b = vertices[to];
    const room = Math.max(clearance, ELBOW_ROOM * Math.min(this.distance, Math.sqrt(squaredDistance(xy, a, b))));
    const detour = [a];
    let reach = room;
    for (let stop = from; stop !== to;) {
      stop = next[stop];
      detour.push(vertices[stop]);
      reach = Math.max(reach, distanceToSegment(xy, vertices[stop], a, b));
    }
    const near: number[] = [];
    this.obstacles.search(xy, a, b, reach, near);
    for (const point of near) {
      if (isRemoved[point] || detour.includes(point)) continue;
      const distance = distanceToSegment(xy, point, a, b);
      if (distance < room && distance < (distance < clearance ? 1 : NEARER) * distanceToChain(xy, point, detour)) {
        return true;
      }
      if (encloses(xy, detour, point)) return true;
    }
    return false;
  }

  /** Whether turning the edge at `apex` from one stop to another would make a sharp corner there, or a sharper one. */
  private sharpens(apex: number, before: number, after: number): boolean {
    const { xy, vertices, previous, next } = this.stops;
    const meeting = this.stops.meetingAt(apex);
    if (meeting.length > MOST_RUNS) return false;
    for (const stop of meeting) {
      for (const other of [previous[stop], next[stop]]) {
        if (other === NONE || other === before) continue;
        const now = cosine(xy, vertices[apex], vertices[other], vertices[after]);
        if (now <= SHARP_COSINE) continue;
        if (1 - now < NEARER * (1 - cosine(xy, vertices[apex], vertices[other], vertices[before]))) return true;
      }
    }
    return false;
  }
}

function distanceToChain(xy: Float64Array, point: number, chain: number[]): number {
  let least = Infinity;
  for (let i = 1; i < chain.length; i++) least = Math.min(least, distanceToSegment(xy, point, chain[i - 1], chain[i]));
  return least;
}
