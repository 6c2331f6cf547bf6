import type { PlanarGraph } from '@meshwright/mesh-data';
import { turn } from '../geometry.js';

/** The items whose points an outline covers, by the even-odd rule. With no outlines to go by, all of them. */
export function insideOutlines<Item extends { point: number }>(graph: PlanarGraph, items: Item[]): Item[] {
  const { points, segments, domain } = graph;
  if (items.length === 0 || domain.outlines.length === 0) return items;
  const heightOf = (point: number): number => points[2 * point + 1];
  const upward = items.toSorted((one, other) => heightOf(one.point) - heightOf(other.point));
  const countBelow = (point: number): number => {
    let low = 0;
    for (let high = upward.length; low < high;) {
      const middle = (low + high) >> 1;
      if (heightOf(upward[middle].point) < heightOf(point)) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const inside = new Set<Item>();
  for (const { rings } of domain.outlines) {
    const odd = new Set<Item>();
    for (const [start, end] of rings) {
      for (let segment = start; segment < end; segment++) {
        const ends = [segments[2 * segment], segments[2 * segment + 1]];
        const [bottom, top] = heightOf(ends[0]) < heightOf(ends[1]) ? ends : ends.reverse();
        for (const item of upward.slice(countBelow(bottom), countBelow(top))) {
          if (turn(points, bottom, top, item.point) > 0 && !odd.delete(item)) odd.add(item);
        }
      }
    }
    for (const item of odd) inside.add(item);
  }
  return items.filter((item) => inside.has(item));
}
