import { float64s } from './arrays.js';
import { checkList, isList, refuse } from './checks.js';
import { MeshError } from './mesh-error.js';
import type { PointList, Position } from './mesh-input.js';

/** Checked points. The arrays may be the caller's own, so they are only read. */
export interface Points {
  xy: Float64Array;
  attributeCount: number;
  attributes: Float64Array;
}

/** Within this range, and its reciprocal, a product of four lengths neither overflows nor underflows. */
export const MAX_COORDINATE = 1e40;

/** Of the largest coordinate. Cleaning's margins must span many rounding steps, so it takes no finer tolerance. */
export const LEAST_TOLERANCE = 1024 * Number.EPSILON;

/** Joins lists of points into one. `attributes` belong to the first list and follow its positions' own values. */
export function readPoints(
  lists: readonly PointList[],
  nameOf: (list: number) => string,
  attributes?: ArrayLike<number>,
): Points {
  const counts = lists.map((list, index) => countPoints(list, () => nameOf(index)));
  const given = attributes === undefined ? 0 : countAttributes(attributes, counts[0]);
  const first = Math.max(0, counts.findIndex(Boolean));
  const attributeCount = extraValues(lists[first]) + (first === 0 ? given : 0);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const usedAsIs = lists.length === 1 && lists[0] instanceof Float64Array;
  const points: Points = {
    xy: usedAsIs ? (lists[0] as Float64Array) : float64s(2 * total),
    attributeCount,
    attributes: float64s(total * attributeCount),
  };
  let start = 0;
  lists.forEach((list, index) => {
    if (counts[index] === 0) return;
    const name = (): string => nameOf(index);
    const width = extraValues(list) + (index === 0 ? given : 0);
    if (width !== attributeCount) {
      const problem = `${name()} has ${width} attributes per point and ${nameOf(first)} has ${attributeCount}`;
      throw new MeshError('length-mismatch', `${problem}; give every position the same values after x and y.`);
    }
    if (isNested(list)) copyNested(list, name, points, start);
    else copyFlat(list, name, points.xy, 2 * start);
    start += counts[index];
  });
  if (attributes) copyGivenAttributes(attributes, given, points);
  return points;
}

export function countPoints(list: PointList, name: () => string): number {
  if (!isList(list)) refuse('invalid-input', name(), list, 'an array of coordinates or of [x, y] positions');
  if (isNested(list)) return list.length;
  if (list.length % 2 === 0) return list.length / 2;
  if (typeof list[0] !== 'number') refuse('invalid-coordinate', `${name()}[0]`, list[0], 'a number or [x, y]');
  throw new MeshError('length-mismatch', `${name()} has ${list.length} coordinates; it needs an x and a y per point.`);
}

export function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
}

export function refuseCoordinate(name: string, value: unknown): never {
  if (isList(value)) refuse('invalid-coordinate', name, value, 'a number, so the arrays are nested too deeply');
  if (!Number.isFinite(value)) refuse('invalid-coordinate', name, value, 'a finite number');
  refuse('unsupported-scale', name, value, `within ±${MAX_COORDINATE}, so scale the input down`);
}

function isNested(list: PointList): list is readonly Position[] {
  return list.length > 0 && isList(list[0]);
}

function extraValues(list: PointList): number {
  return isNested(list) ? Math.max(0, list[0].length - 2) : 0;
}

function countAttributes(attributes: ArrayLike<number>, pointCount: number): number {
  checkList(attributes, 'attributes');
  if (attributes.length === 0) return 0;
  if (attributes.length % pointCount === 0) return attributes.length / pointCount;
  const need = `equally many for each of the ${pointCount} entries of points; ring positions carry their own, as [x, y, z]`;
  throw new MeshError('length-mismatch', `attributes has ${attributes.length} values; it needs ${need}.`);
}

function copyFlat(list: ArrayLike<number>, name: () => string, xy: Float64Array, offset: number): void {
  for (let i = 0; i < list.length; i++) {
    if (!isCoordinate(list[i])) refuseCoordinate(`${name()}[${i}] (${'xy'[i % 2]} of point ${i >> 1})`, list[i]);
  }
  if (list !== xy) xy.set(list, offset);
}

function copyNested(list: readonly Position[], name: () => string, points: Points, start: number): void {
  const length = 2 + extraValues(list);
  for (let i = 0; i < list.length; i++) {
    const position = list[i];
    if (!isList(position) || position.length !== length) {
      if (isList(position) && isList(position[0])) refuseCoordinate(`${name()}[${i}][0]`, position[0]);
      const expected = length === 2 ? '[x, y]' : `a position of ${length} values`;
      refuse('length-mismatch', `${name()}[${i}]`, position, i > 0 ? `${expected}, like the first` : expected);
    }
    for (let k = 0; k < 2; k++) {
      if (!isCoordinate(position[k])) refuseCoordinate(`${name()}[${i}][${k}]`, position[k]);
      points.xy[2 * (start + i) + k] = position[k];
    }
    for (let k = 2; k < length; k++) {
      if (!Number.isFinite(position[k])) refuseCoordinate(`${name()}[${i}][${k}]`, position[k]);
      points.attributes[(start + i) * points.attributeCount + k - 2] = position[k];
    }
  }
}

function copyGivenAttributes(values: ArrayLike<number>, perPoint: number, points: Points): void {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) refuse('invalid-input', `attributes[${i}]`, values[i], 'a finite number');
    const point = Math.floor(i / perPoint);
    points.attributes[(point + 1) * points.attributeCount - perPoint + (i % perPoint)] = values[i];
  }
}
