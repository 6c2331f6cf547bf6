import { byId } from '../dom.js';
import type { Settings } from '../meshing/settings.js';
import { usedLayers } from '../sources/layers.js';
import type { Source } from '../sources/source.js';
import { codeFor } from './code.js';
import { saveFile } from './download.js';

export function showCode(source: Source, settings: Settings): void {
  const files = usedLayers(source).flatMap((layer) => layer.files);
  byId('code').textContent = codeFor(source, settings);
  byId('copy-status').textContent = '';
  byId('copy').onclick = copyCode;
  // The code reads the files, and the user does not have those of a sample.
  byId('save-sample').hidden = !source.isSample || files.length === 0;
  byId('save-sample').onclick = () => files.forEach((file) => saveFile(file.name, file));
  byId('code-dialog', 'dialog').showModal();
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
