import { type Store } from './store.js';
import { Undo } from './undo.js';

/** Edits leave old subsegments and segments behind. These are dropped once they may be half of all. */
const LEAST_WORTH_COMPACTING = 1024;

/** Runs an edit that may be refused half way. If it throws, the store is put back as it was. */
export function allOrNothing<T>(store: Store, edit: () => T): T {
  const { subsegments } = store;
  const undo = new Undo();
  undo.saveFields(store, ['vertexCount', 'triangleCount', 'freedCount', 'lastFreed', 'stage']);
  undo.saveFields(subsegments, ['sideCount', 'usesEnd']);
  undo.saveFields(subsegments.segments, ['count', 'numbered']);
  for (const log of store.logs) undo.add(log.truncate.bind(log, log.triangles.length));
  store.setUndo(undo);
  try {
    return edit();
  } catch (error) {
    undo.run();
    store.pinches = undefined;
    store.layout++;
    throw error;
  } finally {
    store.setUndo(undefined);
  }
}

/** Call this between edits. It renumbers sides and segments, at a cost that the edits before it have paid for. */
export function dropLeftovers(store: Store): void {
  const { subsegments } = store;
  const size = (): number => subsegments.sideCount + subsegments.usesEnd + subsegments.segments.count;
  if (size() < LEAST_WORTH_COMPACTING + 2 * store.sizeAfterCompacting) return;
  subsegments.compact((edge, side) => store.attach(edge, ~side));
  store.sizeAfterCompacting = size();
  store.sideNumbering++;
}
