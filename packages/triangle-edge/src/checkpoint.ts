import type { Store } from './store.js';

/** Returns a function that puts the store back, once, as it is now. */
export function checkpoint(store: Store): () => void {
  const fields = copyFields(store);
  const subsegmentFields = copyFields(store.subsegments);
  return () => {
    Object.assign(store, fields);
    Object.assign(store.subsegments, subsegmentFields);
  };
}

function copyFields(object: object): object {
  const isArray = (value: unknown): value is unknown[] => Array.isArray(value) || ArrayBuffer.isView(value);
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, isArray(value) ? value.slice() : value]),
  );
}
