import { MeshError } from '@meshwright/mesh-data';

export const MAX_BYTES = 2 ** 27;
/** Curves and other elements, with each copy of a block or a `use` counted. */
export const MAX_ITEMS = 1_000_000;
/** Of blocks in blocks, or of elements in elements. */
export const MAX_DEPTH = 256;

export function tooLarge(fileName: string, cause: string): MeshError {
  return new MeshError('too-large', `${fileName}: ${cause}`);
}

/** What the check needs to know of a block or an element. */
export interface Nesting<Item> {
  /** How many items it counts for by itself. */
  weightOf(item: Item): number;
  partsOf(item: Item): readonly Item[];
  /** How many times its parts are drawn. */
  copiesOf(item: Item): number;
  refuseCycle(item: Item): never;
}

/** Refuses references that go round in a circle, nest too deeply or multiply. It measures each item once, and copies none. */
export function checkNesting<Item>(roots: readonly Item[], nesting: Nesting<Item>, fileName: string): void {
  const measured = new Map<Item, { count: number; height: number } | 'in progress'>();
  const tooDeep = (): MeshError => tooLarge(fileName, `its parts are nested more than ${MAX_DEPTH} deep.`);
  const measureAll = (items: readonly Item[], depth: number): { count: number; height: number } => {
    const total = { count: 0, height: 0 };
    for (const item of items) {
      const { count, height } = measure(item, depth);
      total.count += count;
      total.height = Math.max(total.height, height);
      if (depth + height > MAX_DEPTH) throw tooDeep();
      if (total.count <= MAX_ITEMS) continue;
      throw tooLarge(fileName, `with every copy drawn, it has more than ${MAX_ITEMS} curves and elements.`);
    }
    return total;
  };
  const measure = (item: Item, depth: number): { count: number; height: number } => {
    const known = measured.get(item);
    if (known === 'in progress') nesting.refuseCycle(item);
    if (known) return known;
    if (depth >= MAX_DEPTH) throw tooDeep();
    measured.set(item, 'in progress');
    const parts = measureAll(nesting.partsOf(item), depth + 1);
    const result = { count: nesting.copiesOf(item) * (nesting.weightOf(item) + parts.count), height: parts.height + 1 };
    measured.set(item, result);
    return result;
  };
  measureAll(roots, 0);
}
