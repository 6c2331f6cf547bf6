import { edgeTable, NONE, startOf, triangleOf } from '@meshwright/mesh-data/internal';

export interface Connections {
  neighbors: Int32Array<ArrayBuffer>;
  /** Per segment, a side that it lies on, or -1. Repeats of a segment get the same side. */
  segmentSides: Int32Array;
}

/** Pairs up the sides of counterclockwise triangles, and finds the segments among them. */
export function connect(
  mesh: { points: Float64Array; triangles: Uint32Array; segments: Uint32Array },
  overlapError: (triangle: number, other: number) => Error,
): Connections {
  const { triangles } = mesh;
  const { firstSides, secondSides, edgeOfSide, edgeOfSegment } = edgeTable(mesh);
  const neighbors = new Int32Array(triangles.length).fill(NONE);
  edgeOfSide.forEach((edge, side) => {
    const first = firstSides[edge];
    if (side === first) return;
    if (startOf(triangles, side) === startOf(triangles, first)) throw overlapError(triangleOf(side), triangleOf(first));
    if (side !== secondSides[edge]) throw overlapError(triangleOf(side), triangleOf(secondSides[edge]));
    neighbors[first] = triangleOf(side);
    neighbors[side] = triangleOf(first);
  });
  return { neighbors, segmentSides: edgeOfSegment.map((edge) => (edge === NONE ? NONE : firstSides[edge])) };
}
