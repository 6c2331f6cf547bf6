import {
  type Box,
  boxOf,
  BoxTree,
  DEGREE,
  degreeOf,
  distanceBetween,
  evaluate,
  flatten,
  nearestOnCurve,
  partOf,
  type Point,
  resolutionOf,
} from '@meshwright/curves/internal';
import type { Curve } from '@meshwright/mesh-data';
import { boxAt } from './point-index.js';
import type { Stroke } from './strokes.js';

const FLAT_ENOUGH = 45 * DEGREE;
/** Where two strokes are compared. They are uneven, as symmetric curves tend to meet at the ends and in the middle. */
const PROBES = [0, 0.3, 0.6];

/** The point of one of a stroke's curves that is nearest to some other point. */
export interface Foot<Item> extends Point {
  stroke: Item;
  curve: number;
  t: number;
  distance: number;
}

/** Finds the strokes that pass near a point. */
export class CurveIndex<Item extends Stroke> {
  private readonly tree: BoxTree<Box & { stroke: Item; curve: number }>;

  constructor(strokes: readonly Item[]) {
    this.tree = new BoxTree(
      strokes.flatMap((stroke) => stroke.curves.map((each, curve) => ({ ...boxOf(each), stroke, curve }))),
    );
  }

  /** Nearest first. */
  feetOf(point: Point, reach: number, isWanted: (stroke: Item) => boolean): Foot<Item>[] {
    const feet: Foot<Item>[] = [];
    this.tree.forEachNear(boxAt(point), reach, ({ stroke, curve }) => {
      if (isWanted(stroke)) feet.push({ stroke, curve, ...footOn(stroke.curves[curve], point) });
    });
    return feet.filter(({ distance }) => distance <= reach).sort((a, b) => a.distance - b.distance);
  }

  /** Whether one of the wanted strokes runs along all of this one. */
  covers({ curves }: Stroke, reach: number, isWanted: (stroke: Item) => boolean): boolean {
    let isCandidate = isWanted;
    for (const curve of curves) {
      for (const t of PROBES) {
        const near = new Set(this.feetOf(evaluate(curve, t), reach, isCandidate).map(({ stroke }) => stroke));
        if (near.size === 0) return false;
        isCandidate = (stroke) => near.has(stroke);
      }
    }
    return true;
  }
}

function footOn(curve: Curve, point: Point): Omit<Foot<unknown>, 'stroke' | 'curve'> {
  const ends = degreeOf(curve) === 1 ? [1] : flatten(curve, FLAT_ENOUGH, resolutionOf(curve));
  const feet = ends.map((t1, i) => {
    const t0 = ends[i - 1] ?? 0;
    const { x, y, t } = nearestOnCurve(partOf(curve, t0, t1), point.x, point.y);
    return { x, y, t: t0 + t * (t1 - t0), distance: distanceBetween({ x, y }, point) };
  });
  return feet.reduce((a, b) => (b.distance < a.distance ? b : a));
}
