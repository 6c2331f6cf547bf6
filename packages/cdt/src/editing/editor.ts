import { allOrNothing, type Store } from '@meshwright/triangle-edge/internal';
import { Cavity } from '../cavity.js';
import { SegmentInserter } from '../segments/segment-inserter.js';

/** The working arrays of edits, which are kept from one to the next. */
interface Editor {
  cavity: Cavity;
  inserter: SegmentInserter;
}

const editors = /* @__PURE__ */ new WeakMap<Store, Editor>();

export function editorOf(store: Store): Editor {
  let editor = editors.get(store);
  if (!editor) editors.set(store, (editor = { cavity: new Cavity(store), inserter: new SegmentInserter(store) }));
  return editor;
}

/** Runs an edit so that a refusal changes nothing. Only a fixed domain or a curve can stop one half way. */
export function whole<T>(store: Store, edit: () => T): T {
  const mayBeStopped = store.stage !== 'open' || store.subsegments.segments.curves.length > 0;
  return mayBeStopped ? allOrNothing(store, edit) : edit();
}
