import type { Point } from '../sources/source.js';
import { between } from './camera.js';

/** Canvases keep coordinates in single precision, so shapes that reach farther than this many pixels are cut first. */
export const REACH = 30_000;

/** Adds a polygon, or a line given as two corners, to the path. It is drawn true however far off its corners are. */
export function traceClipped(path: CanvasPath, corners: Point[]): void {
  let clipped = corners;
  for (const axis of [0, 1]) {
    for (const sign of [-1, 1]) clipped = clip(clipped, (corner) => REACH - sign * corner[axis]);
  }
  clipped.forEach(([x, y], i) => (i === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
}

export function traceDot(path: CanvasPath, [x, y]: Point, radius: number): void {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

/** One step of Sutherland and Hodgman's algorithm: keeps the part where `depth` is not negative. */
function clip(corners: Point[], depth: (corner: Point) => number): Point[] {
  return corners.flatMap((from, i) => {
    const to = corners[(i + 1) % corners.length];
    const kept = depth(from) >= 0 ? [from] : [];
    if (depth(from) >= 0 === depth(to) >= 0) return kept;
    const [inner, outer] = depth(from) >= 0 ? [from, to] : [to, from];
    return [...kept, between(inner, outer, depth(inner) / (depth(inner) - depth(outer)))];
  });
}
