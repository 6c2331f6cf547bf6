// The slow, obvious answers to "is this point filled?" and "how much is filled?".

import type { Point } from '../shapes/positions.js';
import { areaOf, sum, turn, type Line } from './geometry.js';
import type { Problem } from './problem.js';

/** The index of the last polygon that contains the point (0 for `rings`), or -1. */
export function polygonAt({ input, options, outlines }: Problem, point: Point): number {
  if (input.rings) {
    const winding = sum(outlines[0].map((ring) => windingNumber(ring, point)));
    return (options.fillRule === 'nonzero' ? winding : winding % 2) === 0 ? -1 : 0;
  }
  const encloses = (ring: Line[]): boolean => windingNumber(ring, point) % 2 !== 0;
  return outlines.findLastIndex((rings) => rings.findLastIndex(encloses) === 0);
}

/** Cuts the plane into vertical slabs in which no ring edges cross, and adds up the filled trapezoids. */
export function filledArea(problem: Problem): number {
  const edges = problem.outlines.flat(2);
  const cuts = [...new Set(edges.flatMap((edge, i) => [edge[0][0], ...crossingXs(edge, edges.slice(0, i))]))];
  cuts.sort((a, b) => a - b);
  let area = 0;
  for (let slab = 1; slab < cuts.length; slab++) {
    const x = (cuts[slab - 1] + cuts[slab]) / 2;
    const ys = edges
      .filter((edge) => edge[0][0] < x !== edge[1][0] < x)
      .map(([a, b]) => a[1] + ((x - a[0]) / (b[0] - a[0])) * (b[1] - a[1]))
      .sort((a, b) => a - b);
    for (let i = 1; i < ys.length; i++) {
      const isFilled = polygonAt(problem, [x, (ys[i - 1] + ys[i]) / 2]) >= 0;
      if (isFilled) area += (cuts[slab] - cuts[slab - 1]) * (ys[i] - ys[i - 1]);
    }
  }
  return area;
}

/** By Andrew's monotone chain. Counterclockwise; fewer than three points if all are collinear. */
export function convexHullOf(points: Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [sorted, sorted.toReversed()].flatMap((sweep) => {
    const chain: Point[] = [];
    for (const point of sweep) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}

export function ringArea(ring: Point[]): number {
  return sum(ring.slice(2).map((point, i) => areaOf([ring[0], ring[i + 1], point])));
}

/** Whether as many lines start as end at each place. */
export function formLoops(lines: Line[]): boolean {
  const [starts, ends] = [0, 1].map((end) => lines.map((line) => String(line[end].slice(0, 2))).sort());
  return starts.every((start, i) => start === ends[i]);
}

export function windingNumber(ring: Line[], point: Point): number {
  let winding = 0;
  for (const edge of ring) {
    const startsAbove = edge[0][1] > point[1];
    if (startsAbove === edge[1][1] > point[1]) continue;
    const direction = startsAbove ? -1 : 1;
    if (Math.sign(turn(edge[0], edge[1], point)) === direction) winding += direction;
  }
  return winding;
}

function crossingXs([a, b]: Line, others: Line[]): number[] {
  const xs = [];
  for (const [c, d] of others) {
    const fromA = turn(c, d, a);
    const fromB = turn(c, d, b);
    const crosses = Math.sign(fromA) * Math.sign(fromB) < 0 && Math.sign(turn(a, b, c)) !== Math.sign(turn(a, b, d));
    if (crosses) xs.push(a[0] + (fromA / (fromA - fromB)) * (b[0] - a[0]));
  }
  return xs;
}
