import { inCircle, orientation } from '@meshwright/predicates';
import type { Triangulation } from '@meshwright/triangle-edge';
import type { ErrorBound } from './error-bound.js';
import { STATION_SIZE, X, Y } from './ground.js';

/** Whether the triangles that would fill the hole of an inner point meet the bound. It changes nothing. */
export function isNeedless(
  triangulation: Triangulation,
  point: number,
  stations: Float64Array,
  bound: ErrorBound,
): boolean {
  const spokes = triangulation.edgesAround(point);
  const rim: number[] = [];
  for (const spoke of spokes) {
    if (triangulation.isSubsegment(spoke)) return false;
    rim.push(STATION_SIZE * triangulation.destination(spoke));
  }
  for (let first = 0, tries = 0; rim.length >= 3; first++) {
    if (++tries > rim.length) return false;
    const middle = (first + 1) % rim.length;
    const [a, b, c] = [rim[first % rim.length], rim[middle], rim[(first + 2) % rim.length]];
    if (!isDelaunayEar(stations, a, b, c, rim)) continue;
    if (bound.isMissedBy(stations, a, b, c)) return false;
    rim.splice(middle, 1);
    tries = 0;
  }
  return true;
}

function isDelaunayEar(stations: Float64Array, a: number, b: number, c: number, rim: number[]): boolean {
  const [ax, ay, bx, by] = [stations[a + X], stations[a + Y], stations[b + X], stations[b + Y]];
  const [cx, cy] = [stations[c + X], stations[c + Y]];
  if (orientation(ax, ay, bx, by, cx, cy) <= 0) return false;
  for (const other of rim) {
    if (other === a || other === b || other === c) continue;
    if (inCircle(ax, ay, bx, by, cx, cy, stations[other + X], stations[other + Y]) > 0) return false;
  }
  return true;
}
