import { type AppStore, type Pane, queueOf, type Run } from '../state.js';
import type { Outcome, Surveyed } from './job.js';
import { Mesher } from './mesher.js';
import { settingsInForce } from './settings.js';

export interface MeshingControls {
  start(): void;
  stop(): void;
}

/** Keeps one pane's mesh in step with the source and the settings. */
export function connectMeshing(store: AppStore, pane: Pane): MeshingControls {
  const withRun = (run: Run): Record<Pane, Run> => ({ ...store.state.runs, [pane]: run });

  const show = (outcome: Outcome, isBusy: boolean): void => {
    const isNewSource = outcome.kind === 'result' && outcome.sourceId !== store.state.framedId;
    store.update({
      runs: withRun({ isBusy, outcome }),
      spot: undefined,
      ...(isNewSource && { frame: outcome.bounds, framedId: outcome.sourceId, camera: undefined }),
    });
  };
  const adopt = ({ layers, survey }: Surveyed): void => {
    const { source, settings } = store.state;
    if (source.kind !== 'files') return;
    const isJustOpened = source.layers.every(({ role }) => !role);
    const maxError = isJustOpened ? survey?.maxError : settings.maxError;
    store.update({ source: { ...source, layers, survey }, settings: { ...settings, maxError } });
  };
  const mesher = new Mesher((reply, isBusy) => {
    const { runs, source } = store.state;
    if (reply.kind === 'progress') return store.update({ runs: withRun({ ...runs[pane], progress: reply.triangles }) });
    if ('sourceId' in reply && reply.sourceId !== source.id) return;
    if (reply.kind !== 'surveyed') show(reply, isBusy);
    else if (!isBusy) adopt(reply);
  });

  const stop = (): void => {
    mesher.stop();
    store.update({ runs: withRun({ isBusy: false, outcome: { kind: 'stopped' } }) });
  };
  const start = (): void => {
    const { source, settings, stage, runs } = store.state;
    const queue = queueOf(store.state, pane);
    if (!queue) return stop();
    mesher.run({ source, settings: settingsInForce(source, { ...settings, queue }), stage });
    const { outcome } = runs[pane];
    const isStillOfUse = outcome?.kind === 'result' && outcome.sourceId === source.id;
    store.update({ runs: withRun({ isBusy: true, outcome: isStillOfUse ? outcome : undefined }) });
  };

  store.watch((state) => [state.source, state.settings, state.stage, queueOf(state, pane)], start);
  return { start, stop };
}
