// The page's state, kept in the browser over a reload. IndexedDB holds files too, which localStorage cannot.

import { createStore, getMany, set } from 'idb-keyval';
import type { Source } from './sources/source.js';
import type { AppStore, State } from './state.js';

/** Change its number along with the shape of what is saved, so that an older state is left unread. */
const DATABASE = 'meshwright-playground-1';
/** Larger files would make every later visit slow to start. */
const MOST_SAVED_BYTES = 32 * 2 ** 20;
// prettier-ignore
const SAVED = [
  'settings', 'rivalQueue', 'stage', 'colorBy', 'camera', 'frame', 'framedId', 'tool', 'sketch',
] as const satisfies (keyof State)[];

const database = createStore(DATABASE, 'state');

/** Nothing, on a first visit or where the browser keeps nothing. */
export async function loadState(): Promise<Partial<State>> {
  try {
    const [source, rest] = await getMany(['source', 'rest'], database);
    return source && rest ? { ...rest, source } : {};
  } catch {
    return {};
  }
}

/** The source is saved apart, as it is large and seldom changes. */
export function keepSaving(store: AppStore): void {
  store.watch(
    ({ source }) => [source],
    ({ source }) => save('source', bytesOf(source) <= MOST_SAVED_BYTES ? source : undefined),
  );
  store.watch(
    (state) => SAVED.map((name) => state[name]),
    (state) => save('rest', Object.fromEntries(SAVED.map((name) => [name, state[name]]))),
  );
}

async function save(key: string, value: unknown): Promise<void> {
  try {
    await set(key, value, database);
  } catch {
    // Storage may be full or switched off. The page works without it.
  }
}

function bytesOf(source: Source): number {
  const files = source.kind === 'files' ? source.layers.flatMap((layer) => layer.files) : [];
  return files.reduce((sum, { size }) => sum + size, 0);
}
