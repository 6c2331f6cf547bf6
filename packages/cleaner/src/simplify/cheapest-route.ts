// Picks each run's stops as a shortest path over the shortcuts that stay within the distance.
// Short edges cost more, as a mesh must grade down to them.

import { NONE } from '@meshwright/mesh-data/internal';
import { squaredDistance } from '../geometry.js';
import { Cone } from './cone.js';
import type { Shortcuts } from './shortcuts.js';
import type { Stops } from './stops.js';

/** A shortcut skips fewer stops than this, which keeps the work linear. */
const WINDOW = 48;
/** An edge of so many distances costs twice as much as a long one. */
const SHORT_EDGE = 6;

export function takeCheapestRoutes(stops: Stops, shortcuts: Shortcuts, distance: number): void {
  const { previous, next } = stops;
  const pending: [from: number, to: number][] = [];
  for (let first = 0, last = 0; first < next.length; first = ++last) {
    while (next[last] !== NONE) last = next[last];
    pending.push([first, last]);
  }
  for (let span = pending.pop(); span; span = pending.pop()) {
    const route = cheapestRoute(stops, ...span, distance);
    for (let leg = 1; leg < route.length; leg++) {
      const [from, to] = [route[leg], route[leg - 1]];
      if (previous[to] === from) continue;
      if (stops.errorBetween(from, to) > distance || !shortcuts.tryToTake(from, to)) pending.push([from, to]);
    }
  }
}

/** Its stops, from the last to the first. It never goes there in one step, which is left for `thinOut`. */
function cheapestRoute(stops: Stops, first: number, last: number, distance: number): number[] {
  const { xy, vertices, next } = stops;
  const row = [first];
  for (let stop = first; stop !== last;) row.push((stop = next[stop]));
  const costs = row.map((_, i) => (i === 0 ? 0 : Infinity));
  const cameFrom = row.map(() => NONE);
  for (let i = 0; i + 1 < row.length; i++) {
    const start = vertices[row[i]];
    const cone = new Cone(xy, start, distance);
    for (let j = i + 1; j < row.length && j <= i + WINDOW; j++) {
      for (let stop = row[j - 1] + 1; stop < row[j]; stop++) cone.narrowTo(vertices[stop]);
      const end = vertices[row[j]];
      const cost = costs[i] + 1 + (SHORT_EDGE * distance) ** 2 / squaredDistance(xy, start, end);
      if (cost < costs[j] && (j === i + 1 || (cone.holds(end) && j - i < row.length - 1))) {
        costs[j] = cost;
        cameFrom[j] = i;
      }
      if (!cone.narrowTo(end)) break;
    }
  }
  const route: number[] = [];
  for (let i = row.length - 1; i !== NONE; i = cameFrom[i]) route.push(row[i]);
  return route;
}
