import type { JsonNode } from './json-node.js';

export const MAX_INT32 = 2 ** 31 - 1;
export const MIN_INT32 = -(2 ** 31);

export function optional<T>(node: JsonNode, read: (node: JsonNode) => T): T | undefined {
  return node.isMissing ? undefined : read(node);
}

export function isNested(node: JsonNode): boolean {
  return Array.isArray(node.list()[0]);
}

/** A flat or nested list of rows of `width` numbers, flat. `read` checks a list of numbers. */
export function flatRows(node: JsonNode, width: number, read: (list: JsonNode) => number[]): number[] {
  if (isNested(node)) return node.items().flatMap((row) => read(withLength(row, width)));
  const { length } = node.list();
  if (length % width !== 0) throw node.error(`has ${length} values, which is not a multiple of ${width}.`);
  return read(node);
}

export function indexRows(node: JsonNode, width: number, pointCount: number): number[] {
  if (pointCount === 0 && node.list().length > 0) throw node.error('refers to points, but there are none.');
  return flatRows(node, width, (list) => list.integers(0, pointCount - 1));
}

export function markers(node: JsonNode, count: number): number[] {
  return withLength(node, count).integers(MIN_INT32, MAX_INT32);
}

export function attributes(node: JsonNode, pointCount: number): number[] {
  const values = node.numbers();
  if (values.length > 0 && values.length % pointCount !== 0) {
    throw node.error(`has ${values.length} values, which is not the same number for each of ${pointCount} points.`);
  }
  return values;
}

export function withLength(node: JsonNode, length: number): JsonNode {
  if (node.list().length !== length) throw node.mustBe(`a list of ${length}`);
  return node;
}
