import type { MeshWarning } from './mesh.js';

const MOST_NAMED = 8;

export function warn(warnings: MeshWarning[], code: string, message: string, where?: [number, number][]): void {
  warnings.push(where?.length ? { code, message, where } : { code, message });
}

/** One warning for all the items, if there are any. It names the first few, and gives their places. */
export function warnOfItems<T>(
  warnings: MeshWarning[],
  code: string,
  lead: string,
  items: readonly T[],
  name: (item: T) => string,
  place?: (item: T) => [number, number] | undefined,
): void {
  if (items.length === 0) return;
  const first = items.slice(0, MOST_NAMED);
  const others = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '';
  const where = first.map((item) => place?.(item)).filter((position) => position !== undefined);
  warn(warnings, code, `${lead}: ${first.map(name).join(', ')}${others}.`, where);
}

/** A position for a message, to ten digits: enough for a millimetre on a map. */
export function showPlace([x, y]: readonly [number, number]): string {
  return `(${+x.toPrecision(10)}, ${+y.toPrecision(10)})`;
}
