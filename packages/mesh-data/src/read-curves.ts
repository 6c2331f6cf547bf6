import { checkList, readMarkers, refuse } from './checks.js';
import type { Curve } from './path.js';
import { isCoordinate } from './read-points.js';

/** A checked copy of the curve of each of so many segments. The list is empty if none has one. */
export function readCurves(
  { curves, segmentCurves }: { curves?: readonly Curve[]; segmentCurves?: ArrayLike<number> },
  segmentCount: number,
): (Curve | undefined)[] {
  if (segmentCurves === undefined) return [];
  const indices = readMarkers(segmentCurves, 'segmentCurves', segmentCount, 'one per segment');
  if (indices.every((index) => index === -1)) return [];
  checkList(curves, 'curves');
  const copies = Array.from(curves, copyCurve);
  return Array.from(indices, (index, segment) => {
    if (index >= -1 && index < copies.length) return index < 0 ? undefined : copies[index];
    refuse('invalid-index', `segmentCurves[${segment}]`, index, `-1 or an index below ${copies.length}`);
  });
}

function copyCurve(curve: Curve, index: number): Curve {
  checkList(curve?.points, `curves[${index}].points`);
  const points = Array.from(curve.points);
  if (points.length < 4 || points.length % 2 !== 0 || !points.every(isCoordinate)) {
    refuse('invalid-input', `curves[${index}].points`, curve.points, 'x and y of two or more control points');
  }
  if (curve.weights === undefined) return { points };
  const weights = Array.from(curve.weights ?? []);
  if (2 * weights.length !== points.length || !weights.every((weight) => Number.isFinite(weight) && weight > 0)) {
    refuse('invalid-input', `curves[${index}].weights`, curve.weights, 'one positive number per control point');
  }
  return { points, weights };
}
