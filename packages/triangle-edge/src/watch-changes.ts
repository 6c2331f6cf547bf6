import { ChangeLog } from './change-log.js';
import { type Edge, firstEdge } from './edge.js';
import { storeOf, type Triangulation } from './triangulation.js';

/** A triangle that changed in any way is in both lists, so apply `removed` first. */
export interface Changes {
  /** The `triangleId` of each triangle that is gone. */
  removed: number[];
  /** An edge of each triangle that is new. */
  added: Edge[];
}

export interface ChangeWatcher {
  /** What has changed since the last call, or since watching began. */
  take(): Changes;
  stop(): void;
}

/** Follows what edits and stages change, so that something built on the triangles can be updated locally. */
export function watchChanges(triangulation: Triangulation): ChangeWatcher {
  const store = storeOf(triangulation);
  const log = new ChangeLog();
  store.setLogs([...store.logs, log]);
  return {
    take() {
      const changes: Changes = { removed: [], added: [] };
      for (let i = 0; i < log.triangles.length; i++) {
        const triangle = log.triangles[i];
        if (log.wasReal[i]) changes.removed.push(triangle);
        if (triangle < store.triangleCount && store.isReal(firstEdge(triangle))) {
          changes.added.push(firstEdge(triangle));
        }
      }
      log.truncate(0);
      return changes;
    },
    stop() {
      store.setLogs(store.logs.filter((other) => other !== log));
    },
  };
}
