// Slow and obvious geometry of curves, which shares no code with the library.

import type { Curve, Path } from 'meshwright';

export type Xy = [x: number, y: number];

const SAMPLES = 96;

/** De Casteljau's scheme on homogeneous points. */
export function pointOn({ points, weights }: Curve, t: number): Xy {
  const ws = weights ? [...weights] : new Array<number>(points.length / 2).fill(1);
  const [xs, ys] = [0, 1].map((axis) => ws.map((weight, i) => (points[2 * i + axis] - points[axis]) * weight));
  for (const row of [xs, ys, ws]) {
    for (let last = row.length - 1; last > 0; last--) {
      for (let i = 0; i < last; i++) row[i] = (1 - t) * row[i] + t * row[i + 1];
    }
  }
  return [points[0] + xs[0] / ws[0], points[1] + ys[0] / ws[0]];
}

export function distance(a: Xy, b: Xy): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

/** Twice the signed area. */
export function cross(a: Xy, b: Xy, c: Xy): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

export function distanceToLine(p: Xy, a: Xy, b: Xy): number {
  const along = ((p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1])) / distance(a, b) ** 2;
  const t = Math.min(Math.max(along || 0, 0), 1);
  return distance(p, [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]);
}

/** A path, with the line that closes it. */
export class TruePath {
  readonly curves: Curve[];
  /** Points along each curve. */
  readonly samples: Xy[][];
  private readonly ring: Xy[];

  constructor({ curves, closed }: Path) {
    const closing =
      closed && curves.length > 0
        ? [{ points: [...pointOn(curves[curves.length - 1], 1), ...pointOn(curves[0], 0)] }]
        : [];
    this.curves = [...curves, ...closing];
    this.samples = this.curves.map((curve) =>
      Array.from({ length: SAMPLES + 1 }, (_, i) => pointOn(curve, i / SAMPLES)),
    );
    this.ring = this.samples.flat();
  }

  /** Searches each step of the samples that could be near enough. */
  passes(point: Xy, reach: number): boolean {
    return this.samples.some((run, k) =>
      run.some((sample, i) => {
        if (i === 0) return false;
        const stride = distance(run[Math.max(0, i - 2)], run[i - 1]) + distance(run[i - 1], sample);
        return (
          distance(point, sample) <= reach + 2 * stride &&
          isNearStep(this.curves[k], (i - 1) / SAMPLES, i / SAMPLES, point, reach)
        );
      }),
    );
  }

  /** To within the sampling. */
  roughDistanceTo(point: Xy): number {
    let least = Infinity;
    for (const run of this.samples) {
      for (let i = 1; i < run.length; i++) least = Math.min(least, distanceToLine(point, run[i - 1], run[i]));
    }
    return least;
  }

  windingAbout(point: Xy): number {
    const { ring } = this;
    return ring.reduce((winding, a, i) => {
      const b = ring[(i + 1) % ring.length];
      if (a[1] <= point[1] === b[1] <= point[1]) return winding;
      return cross(a, b, point) > 0 === b[1] > a[1] ? winding + Math.sign(b[1] - a[1]) : winding;
    }, 0);
  }
}

/** Halves the step for as long as it may hold a point in reach. */
function isNearStep(curve: Curve, low: number, high: number, point: Xy, reach: number): boolean {
  const middle = (low + high) / 2;
  const [a, b, c] = [low, middle, high].map((t) => pointOn(curve, t));
  const excess = distance(point, b) - reach;
  if (excess <= 0 || excess > 2 * (distance(a, b) + distance(b, c))) return excess <= 0;
  return isNearStep(curve, low, middle, point, reach) || isNearStep(curve, middle, high, point, reach);
}
