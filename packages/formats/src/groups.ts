import type { Names } from '@meshwright/mesh-data';
import { utf8 } from './text/encode.js';
import { formatNumber } from './text/numbers.js';

const MAX_TAG = 2 ** 31 - 1;

export function distinct(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** The indices at which each value stands, by ascending value. */
export function membersByValue(values: ArrayLike<number> & Iterable<number>): Map<number, number[]> {
  const members = new Map(distinct(values).map((value): [number, number[]] => [value, []]));
  for (let index = 0; index < values.length; index++) members.get(values[index])?.push(index);
  return members;
}

/**
 * A different tag for each entry. Tags are positive 32-bit integers: a value that is one keeps its number unless an
 * earlier entry has it, and the others take the lowest free ones.
 */
export function tagsFor(values: readonly number[]): number[] {
  const taken = new Set<number>();
  const own = values.map((value) => {
    if (!Number.isInteger(value) || value <= 0 || value > MAX_TAG || taken.has(value)) return 0;
    taken.add(value);
    return value;
  });
  let free = 0;
  return own.map((tag) => {
    if (tag > 0) return tag;
    do free++;
    while (taken.has(free));
    return free;
  });
}

/** The user's name for a label or marker, or else one such as "label_7". */
export function nameOf(value: number, names: Names | undefined, kind: string): string {
  return names?.[value]?.trim() || `${kind}_${formatNumber(value)}`;
}

/** Hands out names in a form that a format allows, each different from all before it in more than case. */
export function uniqueNamer(makeLegal: (name: string) => string): (name: string) => string {
  const repeats = new Map<string, number>();
  return (wanted) => {
    const legal = makeLegal(wanted);
    let name = legal;
    while (repeats.has(name.toUpperCase())) {
      const count = (repeats.get(legal.toUpperCase()) ?? 1) + 1;
      repeats.set(legal.toUpperCase(), count);
      name = `${legal}_${count}`;
    }
    repeats.set(name.toUpperCase(), 1);
    return name;
  };
}

/** Within the 127 bytes that Gmsh allows, with room for a suffix. */
const MAX_QUOTED_BYTES = 112;

/** For formats that put a name in double quotes, and have no way to escape anything. */
export function quotable(name: string): string {
  let legal = '';
  let bytes = 0;
  for (const character of name.replace(/["\\$#\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, '_')) {
    bytes += utf8(character).length;
    if (bytes > MAX_QUOTED_BYTES) break;
    legal += character;
  }
  return legal;
}

/** For formats that end a name at the first space. */
export function oneWord(name: string): string {
  return quotable(name).replace(/\s/g, '_');
}
