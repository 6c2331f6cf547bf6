import type { Geometry, Point } from '../sources/source.js';

/** A point that can be dragged: one of a ring, or without `ring` one of the loose points. */
export interface Handle {
  ring?: number;
  index: number;
}

export function listHandles({ rings = [], points = [] }: Geometry): Handle[] {
  return [
    ...rings.flatMap((positions, ring) => positions.map((_, index) => ({ ring, index }))),
    ...points.map((_, index) => ({ index })),
  ];
}

export function positionOf(geometry: Geometry, handle: Handle): Point {
  return listOf(geometry, handle)[handle.index];
}

/** The next position around a ring. */
export function positionAfter(geometry: Geometry, handle: Handle): Point {
  const list = listOf(geometry, handle);
  return list[(handle.index + 1) % list.length];
}

export function addRing(geometry: Geometry, ring: Point[]): Geometry {
  return { ...geometry, rings: [...(geometry.rings ?? []), ring] };
}

export function movePoint(geometry: Geometry, handle: Handle, to: Point): Geometry {
  return withList(geometry, handle, listOf(geometry, handle).with(handle.index, to));
}

/** Into a ring, so that `handle` is the new point. */
export function insertPoint(geometry: Geometry, handle: Handle, at: Point): Geometry {
  return withList(geometry, handle, listOf(geometry, handle).toSpliced(handle.index, 0, at));
}

/** A ring goes when it would enclose nothing, and a loose point takes its segments with it. */
export function removePoint(geometry: Geometry, handle: Handle): Geometry {
  const { ring, index } = handle;
  const rest = listOf(geometry, handle).toSpliced(index, 1);
  if (ring !== undefined && rest.length < 3) return { ...geometry, rings: geometry.rings?.toSpliced(ring, 1) };
  const edited = withList(geometry, handle, rest);
  if (ring !== undefined || !geometry.segments) return edited;
  const renumber = (point: number): number => (point > index ? point - 1 : point);
  const kept = geometry.segments.filter((ends) => !ends.includes(index));
  return { ...edited, segments: kept.map(([from, to]) => [renumber(from), renumber(to)]) };
}

function listOf({ rings = [], points = [] }: Geometry, { ring }: Handle): Point[] {
  return ring === undefined ? points : rings[ring];
}

function withList(geometry: Geometry, { ring }: Handle, list: Point[]): Geometry {
  return ring === undefined ? { ...geometry, points: list } : { ...geometry, rings: geometry.rings?.with(ring, list) };
}
