import type { PlanarGraph } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { distanceToCurve } from '../curve-pieces.js';
import { MOST_FREE_MOVE, MOST_MOVE, REACH } from '../distances.js';
import { distanceToSegment, fractionAlong, isInLune, placeOf, squaredDistance } from '../geometry.js';
import { PointTree } from '../point-tree.js';
import type { Network } from './network.js';
import type { Vertices } from './vertices.js';

/** With more vertices than this beside an edge, it is split in its middle half, lest it lose them one at a time. */
const MANY = 16;

/** Finds the vertices that edges should go through. */
export class Waypoints {
  readonly vertices: Vertices;
  readonly network: Network;
  private readonly graph: PlanarGraph;
  private readonly leaderCount: number;
  private readonly leaders: PointTree;
  private added: PointTree;

  constructor(vertices: Vertices, network: Network, graph: PlanarGraph) {
    this.vertices = vertices;
    this.network = network;
    this.graph = graph;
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
    const { xy, tolerance } = this.vertices;
    const [a, b] = [network.low(edge), network.high(edge)];
    // Closing a triangle makes no new edge, so it needs no room for further snaps.
    const closesTriangle = network.areJoined(vertex, a) && network.areJoined(vertex, b);
    const most = (closesTriangle ? MOST_MOVE : MOST_FREE_MOVE) * tolerance;
    let least = distance;
    for (let use = network.firstUse(edge); use !== NONE; use = network.nextUse(use)) {
      const move = this.distanceToSource(vertex, use);
      if (move > most) return false;
      least = Math.min(least, move, distanceToCurve(this.graph, network.segmentOf(use), placeOf(xy, vertex)));
    }
    if (least < tolerance) return true;
    // Where close points have followed three different leaders, a small triangle has opened that was not given.
    return (
      closesTriangle &&
      inscribedDiameter(xy, vertex, a, b) < tolerance &&
      this.moveTo(a, edge) + this.moveTo(b, edge) > 0
    );
  }

  private distanceToSource(point: number, piece: number): number {
    const segment = this.network.segmentOf(piece);
    const { segments } = this.graph;
    return distanceToSegment(this.vertices.xy, point, segments[2 * segment], segments[2 * segment + 1]);
  }
}

function distanceFromMiddleHalf(xy: Float64Array, point: number, a: number, b: number): number {
  return Math.max(0, Math.abs(fractionAlong(xy, point, a, b) - 1 / 2) - 1 / 4) * Math.sqrt(squaredDistance(xy, a, b));
}

function inscribedDiameter(xy: Float64Array, apex: number, a: number, b: number): number {
  const length = (from: number, to: number): number => Math.sqrt(squaredDistance(xy, from, to));
  return (2 * length(a, b) * distanceToSegment(xy, apex, a, b)) / (length(a, b) + length(apex, a) + length(apex, b));
}
