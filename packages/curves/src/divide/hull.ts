// The convex hull of curves leaves each along a tangent. From any other point, its edge would cut through the curve.

import { orientation } from '@meshwright/predicates';
import { type CurvePoint, distanceBetween, evaluate, offset, type Point } from '../bezier.js';
import { findZero } from './find-zero.js';
import { type Joint, keyOf, leavesOf, type Piece } from './piece.js';

const SAMPLES_PER_PIECE = 8;
/** Each round at least halves the error in the ends of a tangent, and at last doubles their digits. */
const ROUNDS = 20;
/** Of the shortest piece there. A tangent that touches nearer to a piece's end hides too little of the curve to be worth a point. */
const LEAST_REST = 2 ** -14;

interface Sample extends Point {
  /** The pieces that it is on, and after how many steps along each. */
  steps: Map<Piece, number>;
}

interface Touch extends Point {
  piece?: Piece;
}

/** Cuts the pieces where the hull's straight edges touch them, and returns the joints there. */
export function cutAtHull(pieces: readonly Piece[], points: readonly Joint[]): Joint[] {
  // A point just inside a curve can be on the hull of its samples. The first cuts come near enough to hide it.
  const first = cutAtTangents(pieces, points);
  return [...first, ...cutAtTangents(leavesOf(pieces), points)];
}

function cutAtTangents(pieces: readonly Piece[], points: readonly Joint[]): Joint[] {
  const hull = convexHull(samplesOf(pieces, points));
  const joints: Joint[] = [];
  hull.forEach((start, i) => {
    const end = hull[(i + 1) % hull.length];
    const followsCurve = [...start.steps].some(([piece, step]) => Math.abs(step - (end.steps.get(piece) ?? NaN)) === 1);
    if (followsCurve) return;
    let [from, to]: Touch[] = [start, end];
    for (let round = 0; round < ROUNDS; round++) {
      [from, to] = [start, end].map((near) => outermost(near, offset(from, to)));
    }
    if (from.piece) joints.push(jointAt(from.piece, from as CurvePoint, start));
    if (to.piece) joints.push(jointAt(to.piece, to as CurvePoint, end));
  });
  return joints;
}

function samplesOf(pieces: readonly Piece[], points: readonly Joint[]): Sample[] {
  const samples = new Map<string, Sample>();
  const add = ({ x, y }: Point, piece?: Piece, step: number = 0): void => {
    const key = keyOf({ x, y });
    const sample = samples.get(key) ?? { x, y, steps: new Map() };
    if (piece && !piece.isStraight) sample.steps.set(piece, step);
    samples.set(key, sample);
  };
  for (const point of points) add(point);
  for (const piece of pieces) {
    add(piece.from.leader, piece);
    add(piece.to.leader, piece, SAMPLES_PER_PIECE);
    if (piece.isStraight) continue;
    for (let i = 1; i < SAMPLES_PER_PIECE; i++) add(evaluate(piece.curve, i / SAMPLES_PER_PIECE), piece, i);
  }
  return [...samples.values()];
}

/** Counterclockwise, by Andrew's monotone chain. */
function convexHull(samples: Sample[]): Sample[] {
  const chainOf = (sorted: Sample[]): Sample[] => {
    const chain: Sample[] = [];
    const turnsLeft = (a: Point, b: Point, c: Point): boolean => orientation(a.x, a.y, b.x, b.y, c.x, c.y) > 0;
    for (const sample of sorted) {
      while (chain.length > 1 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], sample)) chain.pop();
      chain.push(sample);
    }
    return chain.slice(0, -1);
  };
  samples.sort((a, b) => a.x - b.x || a.y - b.y);
  return [...chainOf(samples), ...chainOf(samples.toReversed())];
}

/** The point within a step of a sample that is farthest to the right of a direction. */
function outermost(sample: Sample, along: Point): Touch {
  const rightOf = (x: number, y: number): number => x * along.y - y * along.x;
  let best: Touch = sample;
  for (const [piece, step] of sample.steps) {
    const [low, high] = [Math.max(0, (step - 1) / SAMPLES_PER_PIECE), Math.min(1, (step + 1) / SAMPLES_PER_PIECE)];
    const rise = (t: number): number => {
      const { dx, dy } = evaluate(piece.curve, t);
      return rightOf(dx, dy);
    };
    for (const t of rise(low) > 0 && rise(high) < 0 ? [findZero(rise, low, high)] : [low, high]) {
      const point = evaluate(piece.curve, t);
      if (rightOf(point.x - best.x, point.y - best.y) >= 0) best = { ...point, piece };
    }
  }
  return best;
}

function jointAt(piece: Piece, touch: CurvePoint, { steps }: Sample): Joint {
  const { from, to } = piece.leafAt(touch.t);
  const lengths = [{ from, to }, ...steps.keys()].map((each) => distanceBetween(each.from, each.to));
  const near = [from, to].find((end) => distanceBetween(end, touch) <= LEAST_REST * Math.min(...lengths));
  return near ?? piece.cutLeafAt(touch);
}
