import { checkList, isList, refuse } from './checks.js';
import { MeshError } from './mesh-error.js';
import type { SegmentList } from './mesh-input.js';

/** Checks flat or nested tuples of point indices, and returns them flat. */
export function readIndices(list: SegmentList, name: string, width: number, pointCount: number): ArrayLike<number> {
  checkList(list, name);
  const nested = list.length > 0 && isList(list[0]);
  const flat = nested ? flatten(list as readonly ArrayLike<number>[], name, width) : (list as ArrayLike<number>);
  for (let i = 0; i < flat.length; i++) {
    const index = flat[i];
    if (Number.isInteger(index) && index >= 0 && index < pointCount) continue;
    const tuple = Math.floor(i / width);
    const item = nested ? `${name}[${tuple}][${i % width}]` : `${name}[${i}] (in ${name.slice(0, -1)} ${tuple})`;
    const expected = pointCount > 0 ? `a point index from 0 to ${pointCount - 1}` : 'the index of one of the points';
    refuse('invalid-index', item, index, expected);
  }
  if (flat.length % width === 0) return flat;
  throw new MeshError('length-mismatch', `${name} has ${flat.length} indices; it needs a multiple of ${width}.`);
}

function flatten(tuples: readonly ArrayLike<number>[], name: string, width: number): number[] {
  const flat: number[] = [];
  for (let i = 0; i < tuples.length; i++) {
    const tuple = tuples[i];
    if (!isList(tuple) || tuple.length !== width) refuse('length-mismatch', `${name}[${i}]`, tuple, `${width} indices`);
    for (let k = 0; k < width; k++) flat.push(tuple[k]);
  }
  return flat;
}
