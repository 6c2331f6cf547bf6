import type { PointList, Position } from './mesh-input.js';

/** A place that wants edges no longer than `size`. It need not be in the mesh, and adds no segment. */
export type SizeSource =
  | { point: Position; size: number }
  | { line: PointList; size: number }
  | { polygon: readonly PointList[]; size: number };
