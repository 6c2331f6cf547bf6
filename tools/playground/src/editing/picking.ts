import type { Geometry, Point } from '../sources/source.js';
import { between, distance, toScreen, toWorld, type View } from '../view/camera.js';
import { type Handle, listHandles, positionAfter, positionOf } from './edits.js';

/** `toFixed` takes no more. */
const MOST_DIGITS = 100;

/** The point under a pixel, with no more digits than the pixel tells apart. */
export function pointAt(view: View, pixel: Point): Point {
  const digits = Math.min(Math.max(Math.ceil(Math.log10(view.scale)), 0), MOST_DIGITS);
  const [x, y] = toWorld(view, pixel);
  return [Number(x.toFixed(digits)), Number(y.toFixed(digits))];
}

export function pickPoint(geometry: Geometry, view: View, at: Point, reach: number): Handle | undefined {
  return nearest(listHandles(geometry), reach, (handle) => distance(toScreen(view, positionOf(geometry, handle)), at));
}

/** The start of the nearest ring edge. */
export function pickEdge(geometry: Geometry, view: View, at: Point, reach: number): Handle | undefined {
  const starts = listHandles(geometry).filter(({ ring }) => ring !== undefined);
  return nearest(starts, reach, (handle) => {
    const [a, b] = [toScreen(view, positionOf(geometry, handle)), toScreen(view, positionAfter(geometry, handle))];
    const along = ((at[0] - a[0]) * (b[0] - a[0]) + (at[1] - a[1]) * (b[1] - a[1])) / distance(a, b) ** 2;
    return distance(between(a, b, Math.min(Math.max(along, 0), 1)), at);
  });
}

function nearest(handles: Handle[], reach: number, distanceTo: (handle: Handle) => number): Handle | undefined {
  let best: Handle | undefined;
  let least = reach;
  for (const handle of handles) {
    const candidate = distanceTo(handle);
    if (candidate < least) [best, least] = [handle, candidate];
  }
  return best;
}
