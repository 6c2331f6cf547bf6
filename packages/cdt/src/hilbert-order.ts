import { int32s } from '@meshwright/mesh-data/internal';

/** A cell with more points than this is sorted again, on a grid of its own. */
const CROWDED = 16;
/** So few points are not worth sorting at all. */
const FEW = 64;
const MOST_LEVELS = 10;

/**
 * The indices of the points along a Hilbert curve: a counting sort into the cells of a grid, repeated in crowded cells
 * so that clusters and curves are ordered as finely as uniform points.
 */
export function hilbertOrder(xy: Float64Array): Int32Array {
  const count = xy.length / 2;
  const order = int32s(count);
  for (let i = 0; i < count; i++) order[i] = i;
  if (count <= FEW) return order;
  const scratch = int32s(2 * count + 4 ** levelsFor(count));
  const ranges = [0, count];
  while (ranges.length > 0) {
    const end = ranges.pop() as number;
    sortRange(xy, order, ranges.pop() as number, end, scratch, ranges);
  }
  return order;
}

/** Enough for one to four points per cell. */
function levelsFor(count: number): number {
  return Math.min(MOST_LEVELS, (31 - Math.clz32(count)) >> 1);
}

/** `scratch` holds each point and its cell, and then a cursor per cell. Crowded cells are added to `ranges`. */
// prettier-ignore
function sortRange(
  xy: Float64Array, order: Int32Array, start: number, end: number, scratch: Int32Array, ranges: number[],
): void {
  const { minX, minY, extent } = boundingSquare(xy, order, start, end);
  if (extent === 0) return;
  const count = end - start;
  const levels = levelsFor(count);
  const lastColumn = (1 << levels) - 0.001;
  const cursors = 2 * count;
  const cursorsEnd = cursors + (1 << (2 * levels));
  scratch.fill(0, cursors, cursorsEnd);
  for (let i = 0; i < count; i++) {
    const point = order[start + i];
    const column = (((xy[2 * point] - minX) / extent) * lastColumn) | 0;
    const row = (((xy[2 * point + 1] - minY) / extent) * lastColumn) | 0;
    const cursor = cursors + hilbertIndex(column, row, levels);
    scratch[2 * i] = point;
    scratch[2 * i + 1] = cursor;
    scratch[cursor]++;
  }
  for (let cursor = cursors, position = start; cursor < cursorsEnd; cursor++) {
    const population = scratch[cursor];
    if (population > CROWDED) ranges.push(position, position + population);
    scratch[cursor] = position;
    position += population;
  }
  for (let i = 0; i < count; i++) order[scratch[scratch[2 * i + 1]]++] = scratch[2 * i];
}

interface Square {
  minX: number;
  minY: number;
  extent: number;
}

function boundingSquare(xy: Float64Array, order: Int32Array, start: number, end: number): Square {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = start; i < end; i++) {
    const x = xy[2 * order[i]];
    const y = xy[2 * order[i] + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return { minX, minY, extent: Math.max(maxX - minX, maxY - minY, 0) };
}

// Two bits for each of the curve's four orientations and each quadrant: the quadrant's rank, and its orientation.
const RANKS = 0x361e9cb4 | 0;
const ORIENTATIONS = 0x8fe65831 | 0;

function hilbertIndex(column: number, row: number, levels: number): number {
  let index = 0;
  for (let level = levels - 1, orientation = 0; level >= 0; level--) {
    const entry = 8 * orientation + 4 * ((column >> level) & 1) + 2 * ((row >> level) & 1);
    index = (index << 2) | ((RANKS >> entry) & 3);
    orientation = (ORIENTATIONS >> entry) & 3;
  }
  return index;
}
