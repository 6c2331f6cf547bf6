// Positions may come as { x, y } objects. They become arrays here, at the door, so that all else sees one kind.

import { isList } from './checks.js';
import type { AnyPosition, MeshInput, PointList, Position, PositionObject } from './mesh-input.js';

const FIELDS_WITH_POSITIONS = ['points', 'holes', 'rings', 'polygons', 'regions', 'sizes'];
/** A region's polygon's ring's position. */
const DEEPEST = 4;

/** The input itself if it has no such objects. What is malformed is left for the checks. */
export function withArrayPositions(input: MeshInput<AnyPosition>): MeshInput {
  let plain = input as MeshInput;
  if (typeof input !== 'object' || input === null) return plain;
  for (const key in input) {
    const value = input[key as keyof MeshInput];
    const converted = Array.isArray(value) && FIELDS_WITH_POSITIONS.includes(key) ? convert(value) : value;
    if (converted !== value) plain = { ...plain, [key]: converted };
  }
  return plain;
}

export function asArrays(points: PointList<AnyPosition>): PointList {
  return convert(points) as PointList;
}

/** Lists of numbers and of array positions are known by their first entry, so they cost nothing. */
function convert(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return value;
  if (isList(value)) {
    const first = value[0];
    if (
      !Array.isArray(value) ||
      typeof first !== 'object' ||
      (isList(first) && typeof first[0] === 'number' && first.length < 4)
    ) {
      return value;
    }
    const items = value.map((item) => convert(item, depth + 1));
    return items.some((item, i) => item !== value[i]) ? items : value;
  }
  if ('x' in value && 'y' in value) return toArray(value as PositionObject);
  for (const key of ['point', 'line', 'polygon']) {
    const part = (value as Record<string, unknown>)[key];
    const converted = convert(part, depth + 1);
    if (converted !== part) return { ...value, [key]: converted };
  }
  return value;
}

function toArray({ x, y, z }: PositionObject): Position {
  return z === undefined ? [x, y] : [x, y, z];
}
