import { byId, readNumber, showField, showNumber } from '../dom.js';
import { isTable } from '../sources/files.js';
import { hasRaster, isDrawing, isMap } from '../sources/layers.js';
import { type FileSource, newId, type Source } from '../sources/source.js';
import type { AppStore } from '../state.js';

/** The options of the readers, each shown only with a file that it concerns. */
export function connectReadingPanel(store: AppStore): void {
  const panel = byId('reading-options');
  const columns = byId('columns', 'input');
  const decimalMark = byId('decimalMark', 'select');
  const missingHeight = byId('missingHeight', 'input');
  const drawingLayers = byId('drawing-layers', 'input');
  const crs = byId('crs', 'input');

  panel.addEventListener('change', () => {
    const source = store.state.source as FileSource;
    const options = {
      ...source.options,
      columns: listIn(columns)?.map((name) => (/^\d+$/.test(name) ? Number(name) : name)),
      decimalMark: (['.', ','] as const).find((mark) => mark === decimalMark.value),
      missingHeight: readNumber(missingHeight),
      layers: listIn(drawingLayers),
      crs: crs.value.trim() || undefined,
    };
    // What is read now may be of another kind and lie anywhere, so it counts as a new source.
    store.update({ source: { ...source, id: newId(), options, survey: undefined } });
  });

  store.watch(
    ({ source }) => [source],
    ({ source }) => {
      const applying = Object.entries(fieldsThatApply(source));
      for (const [id, applies] of applying) showField(id, applies);
      panel.hidden = !applying.some(([, applies]) => applies);
      if (source.kind !== 'files') return;
      columns.value = source.options.columns?.join(', ') ?? '';
      decimalMark.value = source.options.decimalMark ?? '';
      showNumber(missingHeight, source.options.missingHeight);
      drawingLayers.value = source.options.layers?.join(', ') ?? '';
      crs.value = source.options.crs ?? '';
    },
  );
}

function fieldsThatApply(source: Source): Record<string, boolean> {
  const layers = source.kind === 'files' ? source.layers : [];
  const hasTable = layers.some(({ files: [file] }) => isTable(file));
  return {
    columns: hasTable,
    decimalMark: hasTable,
    missingHeight: isMap(source) && !hasRaster(source),
    'drawing-layers': layers.some(isDrawing),
    crs: isMap(source),
  };
}

function listIn({ value }: HTMLInputElement): string[] | undefined {
  const names = value.split(',').map((name) => name.trim());
  return names.some(Boolean) ? names : undefined;
}
