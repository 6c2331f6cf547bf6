import { byId, readNumber } from '../dom.js';
import type { Editor } from '../editing/editor.js';
import { sourceFromFiles } from '../sources/files.js';
import { SAMPLES } from '../sources/samples.js';
import type { AppStore } from '../state.js';

/** Samples, files and new drawings. */
export function connectSourcePanel(store: AppStore, editor: Editor): void {
  const select = byId('sample', 'select');
  const own = Object.assign(new Option('', ''), { hidden: true, disabled: true });
  select.append(...SAMPLES.map(({ source }) => new Option(source.name)), own);
  select.addEventListener('change', () => {
    const { source, maxArea, colorBy } = SAMPLES[select.selectedIndex];
    editor.open(source, maxArea, { colorBy });
  });
  byId('new-drawing').addEventListener('click', () => {
    editor.newDrawing();
    byId('views').querySelector('canvas')?.focus();
  });
  listenForFiles(async (files) => {
    if (files.length > 0) editor.open(await sourceFromFiles(files));
  });
  connectReadOptions(store);

  store.watch(
    ({ source }) => [source],
    ({ source }) => {
      const index = SAMPLES.findIndex((sample) => sample.source === source);
      own.text = SAMPLES.some((sample) => sample.source.id === source.id) ? `${source.name}, edited` : source.name;
      select.selectedIndex = index < 0 ? own.index : index;
      byId('about').textContent = source.about;
    },
  );
}

function listenForFiles(open: (files: File[]) => void): void {
  const input = byId('files', 'input');
  byId('open').addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    open([...(input.files ?? [])]);
    // So that choosing the same file again is a change.
    input.value = '';
  });

  const zone = byId('drop-zone');
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    zone.hidden = false;
  });
  zone.addEventListener('dragleave', () => (zone.hidden = true));
  addEventListener('drop', (event) => {
    zone.hidden = true;
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  });
}

function connectReadOptions(store: AppStore): void {
  const panel = byId('file-options');
  const columns = byId('columns', 'input');
  const decimalMark = byId('decimal-mark', 'select');
  const missingHeight = byId('missing-height', 'input');
  panel.addEventListener('change', () => {
    const { source } = store.state;
    if (source.kind !== 'files') return;
    const names = columns.value.split(',').map((name) => name.trim());
    const readOptions = {
      columns: names.some(Boolean) ? names.map((name) => (/^\d+$/.test(name) ? Number(name) : name)) : undefined,
      decimalMark: (['.', ','] as const).find((mark) => mark === decimalMark.value),
      missingHeight: readNumber(missingHeight),
    };
    // Other columns may lie anywhere, so the view is fitted anew.
    store.update({ source: { ...source, readOptions }, framedId: undefined });
  });
  store.watch(
    ({ source }) => [source],
    ({ source }) => {
      panel.hidden = source.kind !== 'files';
      if (source.kind !== 'files') return;
      columns.value = source.readOptions.columns?.join(', ') ?? '';
      decimalMark.value = source.readOptions.decimalMark ?? '';
      missingHeight.value = String(source.readOptions.missingHeight ?? '');
    },
  );
}
