import type { Shortcuts } from './shortcuts.js';
import type { Stops } from './stops.js';

/** Takes out one stop at a time, while the error stays within each share of the distance in turn. */
export function thinOut(stops: Stops, shortcuts: Shortcuts, distance: number, shares: number[]): void {
  const { vertices, previous, next, isRemoved } = stops;
  const errors = new Float64Array(vertices.length).fill(NaN);
  const lastChange = new Int32Array(vertices.length);
  let left = Array.from(vertices.keys()).filter((stop) => stops.isInner(stop));
  let sweep = 0;
  for (const share of shares) {
    left = left.filter((stop) => !isRemoved[vertices[stop]]);
    // The neighbours of a stop that goes wait for the next sweep. So shortcuts grow evenly, which keeps the work low.
    for (let waiting = left; waiting.length > 0;) {
      const changed: number[] = [];
      sweep++;
      for (const stop of waiting) {
        if (lastChange[stop] === sweep || isRemoved[vertices[stop]]) continue;
        if (Number.isNaN(errors[stop])) errors[stop] = stops.errorBetween(previous[stop], next[stop]);
        if (errors[stop] > share * distance || !shortcuts.tryToTake(previous[stop], next[stop])) continue;
        for (const neighbor of [previous[stop], next[stop]]) {
          if (lastChange[neighbor] !== sweep && stops.isInner(neighbor)) changed.push(neighbor);
          lastChange[neighbor] = sweep;
          errors[neighbor] = NaN;
        }
      }
      waiting = changed;
    }
  }
}
