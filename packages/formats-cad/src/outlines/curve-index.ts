import {
  type Box,
  boxOf,
  BoxIndex,
  DEGREE,
  degreeOf,
  distanceBetween,
  evaluate,
  flatten,
  nearestOnCurve,
  partOf,
  type Point,
  resolutionOf,
  thicknessOf,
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

interface FlatPart {
  curve: Curve;
  t0: number;
  t1: number;
  thickness: number;
}

/** Finds the strokes that pass near a point. */
export class CurveIndex<Item extends Stroke> {
  /** A curve is divided into its parts when it is first needed, which most never are. */
  private readonly tree: BoxIndex<Box & { stroke: Item; curve: number; parts?: FlatPart[] }>;

  constructor(strokes: readonly Item[]) {
    this.tree = new BoxIndex(
      strokes.flatMap((stroke) => stroke.curves.map((each, curve) => ({ stroke, curve, ...boxOf(each) }))),
    );
  }

  /** Nearest first. */
  feetOf(point: Point, reach: number, isWanted: (stroke: Item) => boolean): Foot<Item>[] {
    const feet: Foot<Item>[] = [];
    this.tree.forEachNear(boxAt(point), reach, (entry) => {
      const { stroke, curve } = entry;
      if (!isWanted(stroke)) return;
      for (const part of (entry.parts ??= flatPartsOf(stroke.curves[curve]))) {
        if (heightOver(part.curve, point) > part.thickness + reach) continue;
        const { x, y, t } = nearestOnCurve(part.curve, point.x, point.y);
        const distance = distanceBetween({ x, y }, point);
        if (distance <= reach) feet.push({ stroke, curve, x, y, t: part.t0 + t * (part.t1 - part.t0), distance });
      }
    });
    return feet.sort((a, b) => a.distance - b.distance);
  }

  /** Whether one of the strokes runs along all of this one. */
  covers({ curves }: Stroke, reach: number): boolean {
    let isCandidate: (stroke: Item) => boolean = () => true;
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

function flatPartsOf(whole: Curve): FlatPart[] {
  const ends = degreeOf(whole) === 1 ? [1] : flatten(whole, FLAT_ENOUGH, resolutionOf(whole));
  return ends.map((t1, i) => {
    const curve = partOf(whole, ends[i - 1] ?? 0, t1);
    return { curve, t0: ends[i - 1] ?? 0, t1, thickness: thicknessOf(curve) };
  });
}

/** From the line through a curve's ends. */
function heightOver({ points }: Curve, { x, y }: Point): number {
  const dx = points[points.length - 2] - points[0];
  const dy = points[points.length - 1] - points[1];
  return Math.abs(dx * (y - points[1]) - dy * (x - points[0])) / Math.sqrt(dx * dx + dy * dy);
}
