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

/**
 * `scratch` holds each point and its cell, and then a cursor per cell. Crowded cells are added to `ranges`. Each loop has
 * a function of its own, as V8 compiles a loop as it runs, and throws that away at code that it has not seen.
 */
// prettier-ignore
function sortRange(
  xy: Float64Array, order: Int32Array, start: number, end: number, scratch: Int32Array, ranges: number[],
): void {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  enclose(box, xy, order, start, end);
  if (box.minX === box.maxX && box.minY === box.maxY) return;
  const count = end - start;
  const cursorsEnd = 2 * count + (1 << (2 * levelsFor(count)));
  scratch.fill(0, 2 * count, cursorsEnd);
  countIntoCells(box, xy, order, start, count, scratch);
  startCursors(scratch, 2 * count, cursorsEnd, start, ranges);
  dealOut(scratch, count, order);
}

// prettier-ignore
function countIntoCells(
  { minX, minY, maxX, maxY }: Box, xy: Float64Array, order: Int32Array, start: number, count: number, scratch: Int32Array,
): void {
  const extent = Math.max(maxX - minX, maxY - minY);
  const levels = levelsFor(count);
  const lastColumn = (1 << levels) - 0.001;
  for (let i = 0; i < count; i++) {
    const point = order[start + i];
    const column = (((xy[2 * point] - minX) / extent) * lastColumn) | 0;
    const row = (((xy[2 * point + 1] - minY) / extent) * lastColumn) | 0;
    const cursor = 2 * count + hilbertIndex(column, row, levels);
    scratch[2 * i] = point;
    scratch[2 * i + 1] = cursor;
    scratch[cursor]++;
  }
}

function startCursors(scratch: Int32Array, first: number, end: number, position: number, ranges: number[]): void {
  for (let cursor = first; cursor < end; cursor++) {
    const population = scratch[cursor];
    if (population > CROWDED) ranges.push(position, position + population);
    scratch[cursor] = position;
    position += population;
  }
}

function dealOut(scratch: Int32Array, count: number, order: Int32Array): void {
  for (let i = 0; i < count; i++) order[scratch[scratch[2 * i + 1]]++] = scratch[2 * i];
}

type Box = Record<'minX' | 'minY' | 'maxX' | 'maxY', number>;

function enclose(box: Box, xy: Float64Array, order: Int32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) {
    const x = xy[2 * order[i]];
    const y = xy[2 * order[i] + 1];
    if (x < box.minX) box.minX = x;
    if (x > box.maxX) box.maxX = x;
    if (y < box.minY) box.minY = y;
    if (y > box.maxY) box.maxY = y;
  }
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
