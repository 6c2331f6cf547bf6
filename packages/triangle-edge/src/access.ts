// How a public call gets at the store behind a triangulation.

import { MeshError } from '@meshwright/mesh-data';
import { firstEdge } from './edge.js';
import type { Store } from './store.js';
import { storeOf, type Triangulation } from './triangulation.js';

/** The store, for a call that will change it. */
export function storeToEdit(triangulation: Triangulation): Store {
  const store = storeOf(triangulation);
  if (store.isBusy) {
    const remedy =
      'It may read it, with its methods, locate() and toMesh(); make changes after the stage has returned.';
    throw new MeshError('stage-order', `A callback cannot change the triangulation that is being worked on. ${remedy}`);
  }
  store.revision++;
  return store;
}

/** Runs a stage that may change anything, and that calls back into the caller's code. */
export function whileBusy<T>(store: Store, stage: () => T): T {
  // A stage moves vertices without telling the logs, so every triangle counts as changed.
  if (store.logs.length > 0) for (let i = 0; i < store.triangleCount; i++) store.touch(firstEdge(i));
  const wasBusy = store.isBusy;
  store.isBusy = true;
  try {
    return stage();
  } finally {
    store.isBusy = wasBusy;
    store.pinches = undefined;
    store.layout++;
  }
}
