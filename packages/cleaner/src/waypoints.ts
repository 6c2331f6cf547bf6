import { NONE } from '@meshwright/mesh-data/internal';
import { MOST_FREE_MOVE, MOST_MOVE, REACH } from './distances.js';
import { distanceToSegment, fractionAlong, isInLune, squaredDistance } from './geometry.js';
import type { Network } from './network.js';
import { PointTree } from './point-tree.js';
import type { Vertices } from './vertices.js';

/** With more vertices than this beside an edge, it is split in its middle half, lest it lose them one at a time. */
const MANY = 16;

/** Finds the vertices that edges should go through. */
export class Waypoints {
  readonly vertices: Vertices;
  readonly network: Network;
  private readonly segments: ArrayLike<number>;
  private readonly leaderCount: number;
  private readonly leaders: PointTree;
  private added: PointTree;

  constructor(vertices: Vertices, network: Network, segments: ArrayLike<number>) {
    this.vertices = vertices;
    this.network = network;
    this.segments = segments;
    this.leaderCount = vertices.list.length;
    this.leaders = new PointTree(vertices.xy, vertices.list);
    this.added = new PointTree(vertices.xy, []);
  }

  takeInAddedVertices(): void {
    this.added = new PointTree(this.vertices.xy, this.vertices.list.slice(this.leaderCount));
  }

  /** The vertices within so many tolerances of the segment from a to b, and perhaps a few more. */
  near(a: number, b: number, tolerances: number): number[] {
    const { xy, tolerance } = this.vertices;
    const found: number[] = [];
    this.leaders.search(xy, a, b, tolerances * tolerance, found);
    this.added.search(xy, a, b, tolerances * tolerance, found);
    return found;
  }

  /** The nearest vertex in the edge's lune that it must or should go through, or NONE. */
  choose(edge: number, onlyIfNeeded: boolean): number {
    const { xy, tolerance } = this.vertices;
    const a = this.network.low(edge);
    const b = this.network.high(edge);
    const near = this.near(a, b, MOST_MOVE);
    let best = NONE;
    let leastCost = Infinity;
    for (const vertex of near) {
      if (!isInLune(xy, vertex, a, b)) continue;
      const distance = distanceToSegment(xy, vertex, a, b);
      const cost = near.length > MANY ? distance + distanceFromMiddleHalf(xy, vertex, a, b) : distance;
      if (cost > leastCost || (cost === leastCost && vertex > best)) continue;
      if (distance >= REACH * tolerance && (onlyIfNeeded || !this.isDesirable(vertex, edge, distance))) continue;
      best = vertex;
      leastCost = cost;
    }
    return best;
  }

  /** The farthest that a segment along the edge would have moved, if it went through the point. */
  moveTo(point: number, edge: number): number {
    const { network } = this;
    let most = 0;
    for (let use = network.firstUse(edge); use !== NONE; use = network.nextUse(use)) {
      most = Math.max(most, this.distanceToSource(point, use));
    }
    return most;
  }

  /** Whether the vertex is within the tolerance of the edge or of a segment along it, and far from none of those. */
  private isDesirable(vertex: number, edge: number, distance: number): boolean {
    const { network } = this;
    const { tolerance } = this.vertices;
    let least = distance;
    for (let use = network.firstUse(edge); use !== NONE; use = network.nextUse(use)) {
      const move = this.distanceToSource(vertex, use);
      if (move > MOST_FREE_MOVE * tolerance) return false;
      least = Math.min(least, move);
    }
    return least < tolerance;
  }

  private distanceToSource(point: number, piece: number): number {
    const segment = this.network.segmentOf(piece);
    return distanceToSegment(this.vertices.xy, point, this.segments[2 * segment], this.segments[2 * segment + 1]);
  }
}

function distanceFromMiddleHalf(xy: Float64Array, point: number, a: number, b: number): number {
  return Math.max(0, Math.abs(fractionAlong(xy, point, a, b) - 1 / 2) - 1 / 4) * Math.sqrt(squaredDistance(xy, a, b));
}
