import { endOf, startOf, triangleOf } from '@meshwright/mesh-data/internal';

export interface Connections {
  neighbors: Int32Array<ArrayBuffer>;
  /** Per segment, a side that it lies on, or -1. Repeats of a segment get the same side. */
  segmentSides: Int32Array;
}

/**
 * Pairs up the sides of counterclockwise triangles, and finds the segments among them. Edges are sorted by their
 * lower endpoint and matched in a table indexed by the higher, so the time is linear even around a vertex of any degree.
 */
export function connect(
  pointCount: number,
  triangles: Uint32Array,
  segments: Uint32Array,
  overlapError: (triangle: number, other: number) => Error,
): Connections {
  // Sides and segments are numbered together, the sides first.
  const sideCount = triangles.length;
  const from = (edge: number): number =>
    edge < sideCount ? startOf(triangles, edge) : segments[2 * (edge - sideCount)];
  const to = (edge: number): number =>
    edge < sideCount ? endOf(triangles, edge) : segments[2 * (edge - sideCount) + 1];
  const lower = (edge: number): number => Math.min(from(edge), to(edge));

  const neighbors = new Int32Array(sideCount).fill(-1);
  const segmentSides = new Int32Array(segments.length / 2).fill(-1);
  const firstSideTo = new Int32Array(pointCount).fill(-1);
  for (const edge of countingSort(sideCount + segmentSides.length, pointCount, lower)) {
    const higher = Math.max(from(edge), to(edge));
    const match = firstSideTo[higher];
    const isMatch = match >= 0 && lower(match) === lower(edge);
    if (edge >= sideCount) {
      if (isMatch) segmentSides[edge - sideCount] = match;
    } else if (!isMatch) {
      firstSideTo[higher] = edge;
    } else {
      if (from(match) === from(edge)) throw overlapError(triangleOf(edge), triangleOf(match));
      if (neighbors[match] >= 0) throw overlapError(triangleOf(edge), neighbors[match]);
      neighbors[match] = triangleOf(edge);
      neighbors[edge] = triangleOf(match);
    }
  }
  return { neighbors, segmentSides };
}

/** The numbers below `count`, in stable order of their keys. */
export function countingSort(count: number, keyCount: number, keyOf: (item: number) => number): Uint32Array {
  const starts = new Uint32Array(keyCount + 1);
  for (let item = 0; item < count; item++) starts[keyOf(item) + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const sorted = new Uint32Array(count);
  for (let item = 0; item < count; item++) sorted[starts[keyOf(item)]++] = item;
  return sorted;
}
