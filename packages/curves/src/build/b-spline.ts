import { type Curve, MeshError, type Path, type PointList } from '@meshwright/mesh-data';
import { checkLength, checkOption, refuse } from '@meshwright/mesh-data/internal';
import { type Point, standardized } from '../bezier.js';
import { MAX_DEGREE, readWeights } from '../check-path.js';
import { type PathOptions, readClosed, readCorners } from './paths.js';

export interface SplineOptions extends PathOptions {
  /** 3 by default, or less if there are too few control points. */
  degree?: number;
  /**
   * Ascending; as many as the control points, plus the degree, plus one. By default they are evenly spaced, and the
   * spline runs from the first control point to the last or, if it is closed, smoothly all the way round.
   */
  knots?: ArrayLike<number>;
  /** One positive number per control point, for a NURBS. */
  weights?: ArrayLike<number>;
}

interface Control extends Point {
  weight: number;
}

const CUBIC = 3;

/** A B-spline or NURBS, as one curve per span. */
export function splinePath(controlPoints: PointList, options: SplineOptions = {}): Path {
  const closed = readClosed(options, ['degree', 'knots', 'weights']);
  const corners = readCorners(controlPoints, 'controlPoints');
  if (corners.length < 2) refuse('invalid-input', 'controlPoints', controlPoints, 'two points or more');
  const most = Math.min(MAX_DEGREE, corners.length - 1);
  const { degree = Math.min(CUBIC, most) } = options;
  const expected = `a whole number from 1 to ${most}, for ${corners.length} control points`;
  checkOption('degree', degree, Number.isInteger(degree) && degree >= 1 && degree <= most, expected);
  const weights = options.weights === undefined ? undefined : readWeights(options.weights, 'weights', corners.length);
  const controls = corners.map((corner, i) => ({ ...corner, weight: weights?.[i] ?? 1 }));

  const isPeriodic = closed && options.knots === undefined;
  if (isPeriodic) controls.push(...controls.slice(0, degree));
  const evenKnot = (i: number): number => (isPeriodic ? i : Math.min(Math.max(i, degree), controls.length));
  const knots =
    options.knots === undefined
      ? Array.from({ length: controls.length + degree + 1 }, (_, i) => evenKnot(i))
      : readKnots(options.knots, controls.length, degree);

  const curves: Curve[] = [];
  for (let span = degree; span < controls.length; span++) {
    if (knots[span] === knots[span + 1]) continue;
    const bezier = bezierOfSpan(
      controls.slice(span - degree, span + 1),
      knots.slice(span - degree + 1, span + degree + 1),
    );
    const points = bezier.flatMap(({ x, y }) => [x, y]);
    const isRational = bezier.some(({ weight }) => weight !== bezier[0].weight);
    curves.push(isRational ? standardized({ points, weights: bezier.map(({ weight }) => weight) }) : { points });
  }
  return { curves, closed };
}

function readKnots(list: ArrayLike<number>, controlCount: number, degree: number): number[] {
  checkLength(list, 'knots', controlCount + degree + 1, 'the number of control points, plus the degree, plus one');
  const knots = Array.from(list);
  const bad = knots.findIndex((knot, i) => !Number.isFinite(knot) || knot < knots[i - 1]);
  if (bad >= 0) refuse('invalid-input', `knots[${bad}]`, knots[bad], 'finite, and no less than the one before');
  if (knots[degree] < knots[controlCount]) return knots;
  throw new MeshError(
    'invalid-input',
    `knots[${degree}] to knots[${controlCount}] are equal, so the spline has no span.`,
  );
}

/** Inserts the span's first knot and then its last, until each stands `degree` times (Boehm 1980). */
function bezierOfSpan(controls: Control[], knots: number[]): Control[] {
  const degree = controls.length - 1;
  const [from, to] = [knots[degree - 1], knots[degree]];
  for (let level = 1; level < degree; level++) {
    for (let i = 0; i < degree - level; i++) {
      const [low, high] = [knots[i + level - 1], knots[i + degree]];
      controls[i] = blend(controls[i], controls[i + 1], (from - low) / (high - low));
    }
  }
  for (let level = 1; level < degree; level++) {
    for (let i = degree; i > level; i--) {
      controls[i] = blend(controls[i - 1], controls[i], (to - from) / (knots[i + degree - level] - from));
    }
  }
  return controls;
}

function blend(a: Control, b: Control, t: number): Control {
  if (t === 1) return b;
  const weight = a.weight + t * (b.weight - a.weight);
  const share = (t * b.weight) / weight;
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y), weight };
}
