// Cuts one curve into flat pieces that turn about equally.

import type { Curve } from '@meshwright/mesh-data';
import {
  angleBetween,
  controlPoint,
  type CurvePoint,
  degreeOf,
  distanceBetween,
  endOf,
  evaluate,
  offset,
  partOf,
  type Point,
  roundingOf,
  sizeOf,
  startOf,
} from '../bezier.js';
import { DEGREE } from '../build/arcs.js';
import { findZero } from './find-zero.js';

/** The refiner keeps its vertices out of a lens that leaves each edge at 30°. Within this of its chord, a piece is in there. */
const MAX_LEAN = 25 * DEGREE;
/** Of the chord. A shorter leg of the control polygon makes a hook too small to see, which does not count as turning. */
const SHORTEST_LEG = 1 / 256;
/** In resolutions: a piece this small is not worth dividing. */
const SMALLEST_PIECE = 64;
const SAMPLES_PER_DEGREE = 8;
/** So that rounding does not cost a quarter circle a fifth piece. */
const SLACK = 1e-9;
/** Of the chord: how much the two legs of an arc that counts as circular may differ. */
const ROUNDNESS = 1e-3;

/** How far a curve turns in all, and the parameter at which it has made a share of that. */
interface Turning {
  turn: number;
  parameterAt: (share: number) => number;
}

/** The parameters at which the pieces end, ascending. The last is 1. Angles are in radians. */
export function flatten(curve: Curve, maxTurn: number, resolution: number): number[] {
  const isDone = (t0: number, t1: number): boolean => {
    const part = partOf(curve, t0, t1);
    return sizeOf(part) <= SMALLEST_PIECE * resolution || t1 - t0 < Number.EPSILON || isFlat(part, maxTurn);
  };
  const halve = (t0: number, t1: number): number[] =>
    isDone(t0, t1) ? [t1] : [...halve(t0, (t0 + t1) / 2), ...halve((t0 + t1) / 2, t1)];
  const divideEvenly = (t0: number, t1: number): number[] => {
    const part = partOf(curve, t0, t1);
    const { turn, parameterAt } = turningOfArc(part) ?? turningOfCurve(part);
    const endsOf = (count: number): number[] =>
      Array.from({ length: count }, (_, i) => (i + 1 < count ? t0 + (t1 - t0) * parameterAt((i + 1) / count) : t1));
    const fewest = endsOf(Math.max(1, Math.ceil(turn / maxTurn - SLACK)));
    if (fewest.every((t, i) => isDone(fewest[i - 1] ?? t0, t))) return fewest;
    return endsOf(fewest.length + 1).flatMap((t, i, ends) => halve(ends[i - 1] ?? t0, t));
  };
  if (sizeOf(curve) <= SMALLEST_PIECE * resolution) return [1];
  return [...hairpinsOf(curve), 1].flatMap((t, i, stops) => divideEvenly(stops[i - 1] ?? 0, t));
}

/** A curve's directions are among those of its control polygon. */
function isFlat(curve: Curve, maxTurn: number): boolean {
  const chord = offset(startOf(curve), endOf(curve));
  const leans = legsOf(curve).map((leg) => angleBetween(chord, leg));
  const [left, right] = [Math.max(0, ...leans), Math.max(0, ...leans.map((lean) => -lean))];
  const length = Math.hypot(chord.x, chord.y);
  const doubt = Math.min(maxTurn, SLACK + (8 * roundingOf(curve)) / length);
  return length > 0 && left + right <= maxTurn + doubt && Math.max(left, right) <= MAX_LEAN;
}

function legsOf(curve: Curve): Point[] {
  const shortest = SHORTEST_LEG * sizeOf(curve);
  const legs: Point[] = [];
  for (let i = 1, from = startOf(curve); i <= degreeOf(curve); i++) {
    const to = controlPoint(curve, i);
    if (distanceBetween(from, to) <= shortest) continue;
    legs.push(offset(from, to));
    from = to;
  }
  return legs;
}

/** Where the curve turns back within one step of sampling, as at a cusp: the parameters at which it is slowest. */
function hairpinsOf(curve: Curve): number[] {
  const samples = samplesOf(curve);
  const hairpins: number[] = [];
  for (let i = 1, before = samples[0]; i < samples.length; i++) {
    const after = samples[i];
    if (after.dx === 0 && after.dy === 0) continue;
    if (before.dx * after.dx + before.dy * after.dy < 0) {
      const [backX, backY] = [after.dx - before.dx, after.dy - before.dy];
      const speedBack = (t: number): number => {
        const { dx, dy } = evaluate(curve, t);
        return dx * backX + dy * backY;
      };
      hairpins.push(findZero(speedBack, before.t, after.t));
    }
    before = after;
  }
  return hairpins.filter((t) => t > 0 && t < 1);
}

/** At the ends, the directions are those of the legs, as the derivative may vanish there. */
function samplesOf(curve: Curve): CurvePoint[] {
  const count = SAMPLES_PER_DEGREE * degreeOf(curve);
  const legs = legsOf(curve);
  return Array.from({ length: count + 1 }, (_, i) => {
    const sample = evaluate(curve, i / count);
    const leg = i === 0 ? legs[0] : i === count ? legs.at(-1) : undefined;
    if (leg) [sample.dx, sample.dy] = [leg.x, leg.y];
    return sample;
  });
}

/** Exactly equal pieces, if the curve is a circular arc. */
function turningOfArc(curve: Curve): Turning | undefined {
  if (degreeOf(curve) !== 2 || curve.weights?.[0] !== 1 || curve.weights[2] !== 1) return undefined;
  const [start, corner, end] = [0, 1, 2].map((i) => controlPoint(curve, i));
  const half = Math.abs(angleBetween(offset(start, corner), offset(corner, end))) / 2;
  const chord = distanceBetween(start, end);
  const isEven = Math.abs(distanceBetween(start, corner) - distanceBetween(corner, end)) < ROUNDNESS * chord;
  if (!(half > 0 && isEven && Math.abs(curve.weights[1] - Math.cos(half)) < ROUNDNESS)) return undefined;
  return {
    turn: 2 * half,
    parameterAt: (share) => (1 + Math.tan(half * (share - 1 / 2)) / Math.tan(half / 2)) / 2,
  };
}

function turningOfCurve(curve: Curve): Turning {
  const directions = samplesOf(curve).map(({ dx, dy }) => ({ x: dx, y: dy }));
  const turns = directions.slice(1).map((direction, i) => Math.abs(angleBetween(directions[i], direction)));
  const turn = turns.reduce((sum, each) => sum + each, 0);
  const parameterAt = (share: number): number => {
    let [step, left] = [0, share * turn];
    while (step + 1 < turns.length && left > turns[step]) left -= turns[step++];
    return turn > 0 ? (step + left / turns[step]) / turns.length : share;
  };
  return { turn, parameterAt };
}
