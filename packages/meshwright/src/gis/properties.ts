import type { Feature, Layer } from '@meshwright/formats-gis';
import { MeshError, type Names } from '@meshwright/mesh-data';
import { show } from '@meshwright/mesh-data/internal';

const MOST_LISTED = 30;

/** One property, as the layers that have it spell it. */
export class Property {
  private readonly keys = new Map<Layer, string>();

  /** Some layer must have the property. Its case matters only where a layer has it in two. */
  constructor(
    readonly option: string,
    readonly name: string,
    layers: readonly Layer[],
  ) {
    const present = layers.map(propertyNames);
    layers.forEach((layer, i) => {
      const key = present[i].includes(name)
        ? name
        : present[i].find((other) => other.toLowerCase() === name.toLowerCase());
      if (key !== undefined) this.keys.set(layer, key);
    });
    if (this.keys.size > 0) return;
    const lists = layers.map((layer, i) => `${layer.name} has ${listed(present[i], layer)}`);
    const found =
      lists.length > 0 ? lists.join('; ') : 'It needs a layer with properties, such as a Shapefile or GeoJSON';
    throw new MeshError('invalid-option', `\`${option}\` is ${show(name)}, but there is no such property. ${found}.`);
  }

  isIn(layer: Layer): boolean {
    return this.keys.has(layer);
  }

  /** Undefined for a blank. */
  valueOf(layer: Layer, { properties }: Feature): string | number | undefined {
    const key = this.keys.get(layer);
    const value = key !== undefined && Object.hasOwn(properties, key) ? properties[key] : undefined;
    if (value === undefined || value === null || Number.isNaN(value)) return undefined;
    if (typeof value === 'object') throw this.refusal(layer, value, 'a number or text');
    return typeof value === 'number' ? value : String(value).trim() || undefined;
  }

  /** The value as a number, which text may spell. */
  numberOf(layer: Layer, feature: Feature, isValid: (value: number) => boolean, expected: string): number | undefined {
    const value = this.valueOf(layer, feature);
    if (value === undefined) return undefined;
    const number = /^0[box]/i.test(String(value)) ? NaN : Number(value);
    if (!Number.isFinite(number) || !isValid(number)) throw this.refusal(layer, value, expected);
    return number;
  }

  /** Every value in the layers, near the domain or not. */
  *values(): Generator<string | number> {
    for (const layer of this.keys.keys()) {
      for (const feature of layer.features) {
        const value = this.valueOf(layer, feature);
        if (value !== undefined) yield value;
      }
    }
  }

  refusal(layer: Layer, value: unknown, expected: string): MeshError {
    const cause = `a feature has ${show(value)} as its ${show(this.name)}, but \`${this.option}\` needs ${expected}`;
    return new MeshError('invalid-input', `${layer.name}: ${cause}.`);
  }
}

/** Numbers for labels or markers. A number is used as it is; text gets a free number, in alphabetical order. */
export class Numbering {
  private readonly numbers = new Map<string, number>();

  constructor(values: Iterable<string | number>, first: number) {
    const distinct = [...new Set(values)];
    // A code that is stored as text, such as "545837", is best known by its own number.
    const isCode = (value: string): boolean => /^[1-9]\d{0,8}$/.test(value);
    const taken = new Set(distinct.filter((value) => typeof value === 'number' || isCode(value)).map(Number));
    let next = first;
    for (const text of distinct.filter((value) => typeof value === 'string').sort()) {
      while (taken.has(next)) next++;
      this.numbers.set(text, isCode(text) ? Number(text) : next++);
    }
  }

  numberOf(value: string | number): number {
    return typeof value === 'number' ? value : (this.numbers.get(value) as number);
  }

  namesOf(used: ReadonlySet<number>): Names | undefined {
    const entries = [...this.numbers].filter(([, number]) => used.has(number)).map(([text, number]) => [number, text]);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
}

function propertyNames({ features }: Layer): string[] {
  const names = new Set<string>();
  for (const { properties } of features) for (const name in properties) names.add(name);
  return [...names];
}

function listed(names: string[], { format, warnings }: Layer): string {
  const lacksTable = format === 'shapefile' && warnings.some(({ code }) => code === 'missing-companion');
  if (names.length === 0) return lacksTable ? 'none, as its .dbf is missing' : 'none';
  return names.slice(0, MOST_LISTED).map(show).join(', ') + (names.length > MOST_LISTED ? ', …' : '');
}
