// Leads edges through the vertices near them, adds vertices where edges cross, and repeats until nothing changes.
//
// An edge is only led through a vertex in its lune: nearer to each end than the ends are to each other. So it gives way
// to strictly shorter edges. A vertex is only added at SPACING or more from all others, so there is room for finitely
// many. Hence the process ends. The README shows why nothing is then left too near.

import { NONE } from '@meshwright/mesh-data/internal';
import { addCrossings } from './crossings.js';
import { MOST_FREE_MOVE, MOST_MOVE, REACH } from './distances.js';
import { distanceToSegment, fractionAlong, squaredDistance } from './geometry.js';
import type { Network } from './network.js';
import { PointTree } from './point-tree.js';
import type { Vertices } from './vertices.js';

/** With more vertices than this beside an edge, it is split near its middle, lest it lose them one at a time. */
const MANY = 16;

export class Snapper {
  private readonly vertices: Vertices;
  private readonly network: Network;
  private readonly segments: ArrayLike<number>;
  private readonly leaders: PointTree;
  private added: PointTree;
  /** The edges that have not been tested for crossings. */
  private untested: number[] = [];

  constructor(vertices: Vertices, network: Network, segments: ArrayLike<number>) {
    this.vertices = vertices;
    this.network = network;
    this.segments = segments;
    this.leaders = new PointTree(vertices.xy, vertices.list);
    this.added = new PointTree(vertices.xy, []);
  }

  run(): void {
    const { vertices, network } = this;
    const leaderCount = vertices.list.length;
    for (let known = leaderCount; ; known = vertices.list.length) {
      while (network.unsettled.length > 0) this.settle(network.unsettled.pop() as number);
      this.untested = addCrossings(vertices, network, this.untested);
      if (vertices.list.length === known) return;
      this.added = new PointTree(vertices.xy, vertices.list.slice(leaderCount));
      this.unsettleEdgesNear(vertices.list.slice(known));
    }
  }

  private settle(edge: number): void {
    const { network } = this;
    if (network.firstUse(edge) === NONE) return;
    const via = this.chooseWaypoint(edge);
    if (via === NONE) this.untested.push(edge);
    else network.split(edge, via);
  }

  /** The nearest vertex that the edge should go through, or NONE. */
  private chooseWaypoint(edge: number): number {
    const { xy, tolerance } = this.vertices;
    const a = this.network.low(edge);
    const b = this.network.high(edge);
    const near: number[] = [];
    this.leaders.search(xy, a, b, MOST_MOVE * tolerance, near);
    this.added.search(xy, a, b, MOST_MOVE * tolerance, near);
    const squaredLength = squaredDistance(xy, a, b);
    let best = NONE;
    let leastCost = Infinity;
    for (const vertex of near) {
      if (Math.max(squaredDistance(xy, vertex, a), squaredDistance(xy, vertex, b)) >= squaredLength) continue;
      const distance = distanceToSegment(xy, vertex, a, b);
      const offCenter = near.length > MANY ? Math.max(0, Math.abs(fractionAlong(xy, vertex, a, b) - 0.5) - 0.25) : 0;
      const cost = distance + offCenter * Math.sqrt(squaredLength);
      if (cost > leastCost || (cost === leastCost && vertex > best)) continue;
      if (distance >= REACH * tolerance && !this.isDesirable(edge, vertex, distance)) continue;
      best = vertex;
      leastCost = cost;
    }
    return best;
  }

  /** Whether the vertex is within the tolerance of the edge or of a segment along it, and far from none of those. */
  private isDesirable(edge: number, vertex: number, distance: number): boolean {
    const { network, segments } = this;
    const { xy, tolerance } = this.vertices;
    let least = distance;
    for (let use = network.firstUse(edge); use !== NONE; use = network.nextUse(use)) {
      const segment = network.segmentOf(use);
      const move = distanceToSegment(xy, vertex, segments[2 * segment], segments[2 * segment + 1]);
      if (move > MOST_FREE_MOVE * tolerance) return false;
      least = Math.min(least, move);
    }
    return least < tolerance;
  }

  private unsettleEdgesNear(newVertices: number[]): void {
    const { network } = this;
    const { xy, tolerance } = this.vertices;
    const tree = new PointTree(xy, newVertices);
    const near: number[] = [];
    for (let edge = 0; edge < network.edgeCount; edge++) {
      if (network.firstUse(edge) === NONE) continue;
      tree.search(xy, network.low(edge), network.high(edge), tolerance, near);
      if (near.length === 0) continue;
      network.unsettled.push(edge);
      near.length = 0;
    }
  }
}
