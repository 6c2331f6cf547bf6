import type { Store } from './store.js';

const MOST_NAMED = 8;

export function warn(store: Store, code: string, message: string): void {
  store.report.warnings.push({ code, message });
}

/** One warning for all the items, if there are any. It names the first few. */
export function warnOfItems<T>(store: Store, code: string, lead: string, items: T[], name: (item: T) => string): void {
  if (items.length === 0) return;
  const named = items.slice(0, MOST_NAMED).map(name).join(', ');
  const others = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '';
  warn(store, code, `${lead}: ${named}${others}.`);
}
