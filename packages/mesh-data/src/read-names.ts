import { isList, refuse } from './checks.js';
import type { Names } from './mesh.js';

export interface Named {
  labelNames?: Names;
  markerNames?: Names;
}

/** Checked copies of those of the names that are there. */
export function readNames(from: Named): Named {
  const named: Named = {};
  if (from.labelNames !== undefined) named.labelNames = copyNames(from.labelNames, 'labelNames');
  if (from.markerNames !== undefined) named.markerNames = copyNames(from.markerNames, 'markerNames');
  return named;
}

function copyNames(names: Names, field: string): Names {
  if (typeof names !== 'object' || names === null || isList(names) || names instanceof Map) {
    refuse('invalid-input', field, names, "an object such as { 1: 'steel' }");
  }
  for (const [key, name] of Object.entries(names)) {
    if (String(Number(key)) !== key || !Number.isFinite(+key)) {
      refuse('invalid-input', `A key of ${field}`, key, 'a number');
    }
    if (typeof name !== 'string') refuse('invalid-input', `${field}[${key}]`, name, 'a string');
  }
  return { ...names };
}
