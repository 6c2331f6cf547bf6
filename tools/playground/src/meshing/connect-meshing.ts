import { type AppStore, type Pane, queueOf, type Run } from '../state.js';
import { Mesher } from './mesher.js';

export interface MeshingControls {
  start(): void;
  stop(): void;
}

/** Keeps one pane's mesh in step with the source and the settings. */
export function connectMeshing(store: AppStore, pane: Pane): MeshingControls {
  const withRun = (run: Run): Record<Pane, Run> => ({ ...store.state.runs, [pane]: run });

  const mesher = new Mesher((reply, isBusy) => {
    const { runs, source, framedId } = store.state;
    if (reply.kind === 'progress') return store.update({ runs: withRun({ ...runs[pane], progress: reply.triangles }) });
    if (reply.kind === 'result' && reply.sourceId !== source.id) return;
    const isNewSource = reply.kind === 'result' && reply.sourceId !== framedId;
    store.update({
      runs: withRun({ isBusy, outcome: reply }),
      ...(isNewSource && { frame: reply.bounds, framedId: reply.sourceId, camera: undefined }),
    });
  });

  const stop = (): void => {
    mesher.stop();
    store.update({ runs: withRun({ isBusy: false, outcome: { kind: 'stopped' } }) });
  };
  const start = (): void => {
    const { source, settings, stage, runs } = store.state;
    const queue = queueOf(store.state, pane);
    if (!queue) return stop();
    mesher.run({ source, settings: { ...settings, queue }, stage });
    const { outcome } = runs[pane];
    const isStillOfUse = outcome?.kind === 'result' && outcome.sourceId === source.id;
    store.update({ runs: withRun({ isBusy: true, outcome: isStillOfUse ? outcome : undefined }) });
  };

  store.watch((state) => [state.source, state.settings, state.stage, queueOf(state, pane)], start);
  return { start, stop };
}
