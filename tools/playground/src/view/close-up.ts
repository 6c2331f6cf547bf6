import type { Point } from '../sources/source.js';
import { type Box, isOnScreen, toScreen, type View } from './camera.js';
import { ACCENT } from './palette.js';
import { traceDot } from './pen.js';

/** A close-up shows about so many of the mesh's points. */
const POINTS_IN_VIEW = 24;
/** It is at most this share of the frame wide, so that it is a close-up even of a coarse mesh. */
const WIDEST_SHARE = 0.25;
const MARK_RADIUS = 16;

/** A square around a place, at the scale of the triangles there. */
export function closeUp(points: Float64Array, [minX, minY, maxX, maxY]: Box, [x, y]: Point): Box {
  const widest = (WIDEST_SHARE * Math.max(maxX - minX, maxY - minY)) / 2;
  const nearest = new Float64Array(POINTS_IN_VIEW).fill(widest);
  const last = POINTS_IN_VIEW - 1;
  for (let i = 0; i < points.length; i += 2) {
    const reach = Math.max(Math.abs(points[i] - x), Math.abs(points[i + 1] - y));
    if (reach === 0 || reach >= nearest[last]) continue;
    nearest[last] = reach;
    nearest.sort();
  }
  return [x - nearest[last], y - nearest[last], x + nearest[last], y + nearest[last]];
}

/** A ring with a white edge, which shows on every colour. */
export function markSpot(context: CanvasRenderingContext2D, spot: Point, view: View): void {
  const pixel = toScreen(view, spot);
  if (!isOnScreen(view, pixel)) return;
  context.beginPath();
  traceDot(context, pixel, MARK_RADIUS);
  Object.assign(context, { strokeStyle: 'white', lineWidth: 6 }).stroke();
  Object.assign(context, { strokeStyle: ACCENT, lineWidth: 3 }).stroke();
}
