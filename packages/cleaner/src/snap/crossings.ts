// Finds crossings by cutting the plane in two, again and again, until a cell has few edges. Level and upright cuts suit
// most inputs. Where they part nothing, as in a fan or among long slanting lines, a cut along one of the edges does.

import { LEAST_TOLERANCE, NONE } from '@meshwright/mesh-data/internal';
import { crossingPoint } from '@meshwright/predicates';
import { SPACING } from '../distances.js';
import {
  cross,
  distanceToSegment,
  largestCoordinate,
  type Place,
  placeOf,
  squaredDistance,
  turn,
} from '../geometry.js';
import { Fragments, type Line } from './fragments.js';
import { hashPair } from './hash.js';
import type { Network } from './network.js';
import type { Vertices } from './vertices.js';

/** In a cell with so few fragments, all pairs are tried. */
const FEW = 16;
/** A cut is judged on about this many fragments. */
const SAMPLE = 32;
/** A cut will do if neither side gets more than this share of the fragments. */
const GOOD_SHARE = 0.75;
/** Above this share, trying all pairs is cheaper than cutting. */
const USELESS_SHARE = 0.95;
const MOST_TRIES = 12;
/** How far rounding may displace a fragment after many cuts, in least tolerances. */
const SLACK = 1 / 32;

/**
 * Adds a vertex where an untested edge crosses another, if there is room for one. Returns the edges that are still
 * untested, of which there are none unless a vertex has been added.
 */
export function addCrossings(vertices: Vertices, network: Network, untested: number[]): number[] {
  const search = new CrossingSearch(vertices, network, untested);
  search.searchCell(0);
  return search.postponed;
}

class CrossingSearch {
  readonly postponed: number[] = [];
  private readonly vertices: Vertices;
  private readonly network: Network;
  private readonly isUntested: Uint8Array;
  private readonly fragments: Fragments;
  private draws = 0;

  constructor(vertices: Vertices, network: Network, untested: number[]) {
    this.vertices = vertices;
    this.network = network;
    this.isUntested = new Uint8Array(network.edgeCount);
    for (const edge of untested) this.isUntested[edge] = 1;
    const { xy, tolerance } = vertices;
    const edges: number[] = [];
    for (let edge = 0; edge < network.edgeCount; edge++) if (network.firstUse(edge) !== NONE) edges.push(edge);
    this.fragments = new Fragments(3 * edges.length, SLACK * LEAST_TOLERANCE * largestCoordinate(xy));
    for (const edge of edges) {
      const [a, b] = [network.low(edge), network.high(edge)];
      // Settled edges do not cross this near their ends. Without the ends, the edges at a vertex can be parted.
      const trim = ((SPACING / 2) * tolerance) / Math.sqrt(squaredDistance(xy, a, b));
      const [x, y] = [xy[2 * a], xy[2 * a + 1]];
      this.fragments.push(edge, x, y, xy[2 * b] - x, xy[2 * b + 1] - y, trim, 1 - trim);
    }
  }

  /** The cell is the fragments from `start` to the top of the stack, and is popped. */
  searchCell(start: number): void {
    const { fragments } = this;
    let first = start;
    while (first < fragments.count && !this.isUntested[fragments.edges[first]]) first++;
    if (first < fragments.count) {
      const cut = this.chooseCut(start);
      const end = fragments.count;
      if (!cut) this.tryAllPairs(start, end);
      for (let side = -1; cut && side <= 1; side += 2) {
        fragments.pushSide(start, end, cut, side);
        this.searchCell(end);
      }
    }
    fragments.count = start;
  }

  private chooseCut(start: number): Line | undefined {
    const { fragments } = this;
    let best: Line | undefined;
    let leastShare = USELESS_SHARE;
    for (let tries = 0; tries < MOST_TRIES && leastShare > GOOD_SHARE; tries++) {
      if (tries > 1) this.thinOutBundle(start);
      const end = fragments.count;
      if (end - start <= FEW) return undefined;
      const step = Math.ceil((end - start) / SAMPLE);
      const line = tries === 0 ? fragments.halvingLine(start, end, step) : this.randomCut(start, tries % 3 !== 0);
      const share = fragments.fullerShare(start, end, step, line);
      if (share < leastShare) [best, leastShare] = [line, share];
    }
    return best;
  }

  /** Along one of the cell's edges, or square to it. */
  private randomCut(start: number, isAlong: boolean): Line {
    const { xy } = this.vertices;
    const fragment = this.randomFragment(start);
    const edge = this.fragments.edges[fragment];
    const [a, b] = [this.network.low(edge), this.network.high(edge)];
    const length = Math.sqrt(squaredDistance(xy, a, b));
    const [dx, dy] = [(xy[2 * b] - xy[2 * a]) / length, (xy[2 * b + 1] - xy[2 * a + 1]) / length];
    if (!isAlong) return this.fragments.lineThrough(fragment, dx, dy);
    const sideOf = (other: number): number =>
      Math.sign(turn(xy, a, b, this.network.low(other)) + turn(xy, a, b, this.network.high(other)));
    return { ...this.fragments.lineThrough(fragment, -dy, dx), sideOf };
  }

  private randomFragment(start: number): number {
    return start + (hashPair(this.draws++, start) % (this.fragments.count - start));
  }

  /** No cut parts edges that all cross near one place. They will be led through one vertex there, so they can wait. */
  private thinOutBundle(start: number): void {
    const { fragments, network, vertices } = this;
    const vertex = this.tryPair(this.randomFragment(start), this.randomFragment(start));
    if (vertex === NONE) return;
    fragments.dropFrom(start, (edge) => {
      const distance = distanceToSegment(vertices.xy, vertex, network.low(edge), network.high(edge));
      if (distance >= SPACING * vertices.tolerance) return false;
      this.postponed.push(edge);
      return true;
    });
  }

  private tryAllPairs(start: number, end: number): void {
    const { fragments, isUntested } = this;
    for (let one = start; one < end; one++) {
      for (let other = one + 1; other < end; other++) {
        const isNew = isUntested[fragments.edges[one]] | isUntested[fragments.edges[other]];
        if (isNew && fragments.mayMeet(one, other)) this.tryPair(one, other);
      }
    }
  }

  /** Returns the vertex at or near the crossing of two fragments' edges, or NONE if they do not cross. */
  private tryPair(one: number, other: number): number {
    const { vertices, network } = this;
    const { xy } = vertices;
    const first = this.fragments.edges[one];
    const second = this.fragments.edges[other];
    const [a, b, c, d] = [network.low(first), network.high(first), network.low(second), network.high(second)];
    if (!cross(xy, a, b, c, d)) return NONE;
    const place = crossingPoint(...placeOf(xy, a), ...placeOf(xy, b), ...placeOf(xy, c), ...placeOf(xy, d)) as Place;
    const near = vertices.nearest(...place, SPACING);
    if (near !== NONE) return near;
    return vertices.add(...place, Math.min(network.firstSegment(first), network.firstSegment(second)));
  }
}
