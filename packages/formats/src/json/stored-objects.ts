import type { Curve, MeshWarning, Names } from '@meshwright/mesh-data';
import { quote } from '../text/messages.js';
import type { JsonNode } from './json-node.js';
import { flatRows, withLength } from './stored-lists.js';

/** How to read each field of an object. */
export type FieldReaders<T> = { [Name in keyof T]-?: (node: JsonNode) => T[Name] };

const MOST_NAMED = 5;

/** The fields that are there. A missing one among `required` is left to its reader, which refuses it. */
export function readFields<T>(node: JsonNode, readers: FieldReaders<T>, required: readonly (keyof T)[] = []): T {
  const fields: Partial<T> = {};
  for (const name of Object.keys(readers) as (keyof T & string)[]) {
    const field = node.field(name);
    if (!field.isMissing || required.includes(name)) fields[name] = readers[name](field);
  }
  return fields as T;
}

/** A misspelt "holes" or "closed" would otherwise change the mesh in silence. One warning is enough to say so. */
export function warnOfUnknownFields(node: JsonNode, known: readonly string[], warnings: MeshWarning[]): void {
  const unknown = Object.keys(node.object()).filter((name) => !known.includes(name));
  if (unknown.length === 0 || warnings.some(({ code }) => code === 'unknown-field')) return;
  const listed = unknown.slice(0, MOST_NAMED).map(quote).join(', ');
  warnings.push(node.warning('unknown-field', `has fields that are no part of an input, and were ignored: ${listed}.`));
}

export function storedNames(node: JsonNode): Names {
  if (!node.isObject) throw node.mustBe('an object such as {"1": "steel"}');
  const names: Names = {};
  for (const key of Object.keys(node.object())) {
    if (key.trim() === '' || !Number.isFinite(Number(key))) {
      throw node.error(`has the key ${quote(key)}, not a number.`);
    }
    names[Number(key)] = node.field(key).string();
  }
  return names;
}

export function storedCurve(node: JsonNode): Curve {
  const points = flatRows(node.field('points'), 2, (list) => list.numbers());
  if (points.length < 4) throw node.field('points').mustBe('x and y of at least two control points');
  const weights = node.field('weights');
  if (weights.isMissing) return { points };
  const items = withLength(weights, points.length / 2).items();
  return { points, weights: items.map((weight) => weight.positive()) };
}
