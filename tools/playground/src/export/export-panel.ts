import { addOptions, byId, showField } from '../dom.js';
import type { Result } from '../meshing/job.js';
import { stemOf } from '../sources/files.js';
import { usedLayers } from '../sources/layers.js';
import type { Source } from '../sources/source.js';
import { type AppStore, resultOf } from '../state.js';
import { coloringFor } from '../view/palette.js';
import { messageOf } from '../words.js';
import { showCode } from './code-dialog.js';
import { download, FORMAT_LABELS, SIX_NODE_FORMATS } from './download.js';
import type { DownloadFormat, WriteRequest } from './writer.worker.js';

export function connectExportPanel(store: AppStore): void {
  const [side, format] = [byId('exported', 'select'), byId('format', 'select')];
  const [sixNodes, status] = [byId('six-nodes', 'input'), byId('download-status')];
  addOptions(format, FORMAT_LABELS);

  /** None while meshing, when the mesh on show is not yet that of the settings. */
  const chosenResult = (): Result | undefined => {
    const pane = store.state.rivalQueue && side.value === '1' ? 1 : 0;
    return store.state.runs[pane].isBusy ? undefined : resultOf(store.state, pane);
  };
  const takesSixNodes = (): boolean => SIX_NODE_FORMATS.includes(format.value as DownloadFormat);
  const refresh = (): void => {
    side.hidden = !store.state.rivalQueue;
    showField('six-nodes', takesSixNodes());
    byId('download', 'button').disabled = byId('show-code', 'button').disabled = !chosenResult();
    status.textContent = '';
  };
  byId('export').addEventListener('change', refresh);
  store.watch(({ runs, rivalQueue }) => [runs, rivalQueue], refresh);

  const requestFor = (result: Result): WriteRequest => {
    const options: WriteRequest['options'] = {
      ...result.writeOptions,
      title: store.state.source.name,
      colorBy: coloringFor(result, store.state.colorBy),
      order: takesSixNodes() && sixNodes.checked ? 2 : undefined,
    };
    return { mesh: result.mesh, format: format.value as DownloadFormat, options, wkt: result.wkt };
  };
  byId('download').addEventListener('click', async () => {
    const result = chosenResult();
    if (!result) return;
    status.textContent = 'Writing…';
    const outcome = await download(`${fileStemOf(store.state.source)}-mesh`, requestFor(result)).catch(messageOf);
    if (chosenResult() === result) status.textContent = outcome;
  });
  byId('show-code').addEventListener('click', () => {
    const result = chosenResult();
    if (result) showCode(store.state.source, result.settings);
  });
}

function fileStemOf(source: Source): string {
  const domain = usedLayers(source).find(({ role }) => role === 'domain');
  return domain ? stemOf(domain.files[0].name) : source.name.toLowerCase().replaceAll(' ', '-');
}
