import type { PointList } from 'meshwright';

/** x, y, and any attributes. */
export type Point = number[];

/** A flat or nested list of points or index pairs, as a nested copy. */
export function positionsOf(list: PointList = []): Point[] {
  const items = Array.from<number | ArrayLike<number>>(list);
  if (typeof items[0] !== 'number') return (items as ArrayLike<number>[]).map((item) => Array.from(item));
  const positions: Point[] = [];
  for (let i = 0; i < items.length; i += 2) positions.push(items.slice(i, i + 2) as Point);
  return positions;
}

/** The flat segment list that joins `count` points, from index `first` on, into a loop. */
export function ringSegments(count: number, first = 0): number[] {
  return Array.from({ length: 2 * count }, (_, end) => first + (((end + 1) >> 1) % count));
}

export function polar(radius: number, angle: number): Point {
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
