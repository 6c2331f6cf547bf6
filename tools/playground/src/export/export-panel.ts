import { addOptions, byId } from '../dom.js';
import type { Result } from '../meshing/job.js';
import { stemOf } from '../sources/files.js';
import { type AppStore, resultOf } from '../state.js';
import { messageOf } from '../words.js';
import { codeFor } from './code.js';
import { download, FORMAT_LABELS } from './download.js';
import type { DownloadFormat } from './writer.worker.js';

export function connectExportPanel(store: AppStore): void {
  const [side, format] = [byId('exported', 'select'), byId('format', 'select')];
  addOptions(format, FORMAT_LABELS);

  /** None while meshing, when the mesh on show is not yet that of the settings. */
  const chosenResult = (): Result | undefined => {
    const pane = store.state.rivalQueue && side.value === '1' ? 1 : 0;
    return store.state.runs[pane].isBusy ? undefined : resultOf(store.state, pane);
  };
  const refresh = (): void => {
    byId('exported-field').hidden = !store.state.rivalQueue;
    byId('download', 'button').disabled = byId('show-code', 'button').disabled = !chosenResult();
  };
  side.addEventListener('change', refresh);
  store.watch(({ runs, rivalQueue }) => [runs, rivalQueue], refresh);

  byId('download').addEventListener('click', async () => {
    const result = chosenResult();
    if (!result) return;
    const { source, colorBy } = store.state;
    const options = { ...result.writeOptions, colorBy, title: source.name };
    const stem = source.kind === 'files' ? stemOf(source.name) : source.name.toLowerCase().replaceAll(' ', '-');
    const status = byId('download-status');
    status.textContent = 'Writing…';
    try {
      const names = await download(`${stem}-mesh`, {
        mesh: result.mesh,
        format: format.value as DownloadFormat,
        options,
      });
      status.textContent = `Wrote ${names.join(', ')}.`;
    } catch (error) {
      status.textContent = messageOf(error);
    }
  });

  byId('show-code').addEventListener('click', () => {
    const result = chosenResult();
    if (!result) return;
    byId('code').textContent = codeFor(store.state.source, result.sourceKind, result.settings);
    byId('copy-status').textContent = '';
    byId('code-dialog', 'dialog').showModal();
  });
  byId('copy').addEventListener('click', copyCode);
}

async function copyCode(): Promise<void> {
  const [code, status] = [byId('code'), byId('copy-status')];
  try {
    await navigator.clipboard.writeText(code.textContent);
    status.textContent = 'Copied.';
  } catch {
    getSelection()?.selectAllChildren(code);
    status.textContent = 'The browser refused. The code is selected for you to copy.';
  }
}
