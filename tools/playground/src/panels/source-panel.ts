import { byId } from '../dom.js';
import type { Editor } from '../editing/editor.js';
import { sourceFromFiles } from '../sources/files.js';
import { sampleOf, SAMPLES, sourceOf } from '../sources/samples.js';
import type { AppStore } from '../state.js';

/** Samples, files and new drawings. */
export function connectSourcePanel(store: AppStore, editor: Editor): void {
  const select = byId('sample', 'select');
  const own = Object.assign(new Option('', ''), { hidden: true, disabled: true });
  select.append(...SAMPLES.map(({ name }) => new Option(name)), own);
  select.addEventListener('change', () => {
    const sample = SAMPLES[select.selectedIndex];
    editor.open(sourceOf(sample), sample.lengths, { colorBy: sample.colorBy });
  });
  byId('new-drawing').addEventListener('click', () => {
    editor.newDrawing();
    byId('views').querySelector('canvas')?.focus();
  });
  listenForFiles(async (files) => {
    if (files.length > 0) editor.open(await sourceFromFiles(files));
  });

  store.watch(
    ({ source }) => [source],
    ({ source }) => {
      const sample = sampleOf(source);
      const isEdited = source.kind === 'geometry' && source.isEdited;
      own.text = sample && isEdited ? `${source.name}, edited` : source.name;
      select.selectedIndex = sample && !isEdited ? SAMPLES.indexOf(sample) : own.index;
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
