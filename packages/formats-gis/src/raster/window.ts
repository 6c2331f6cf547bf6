import { MeshError } from '@meshwright/mesh-data';
import { refuse } from '@meshwright/mesh-data/internal';
import { shellWord } from '../files/file-kinds.js';
import type { RasterLayer, RasterWindow } from '../layer.js';

/** 10,000 by 10,000. */
export const MAX_WINDOW_VALUES = 1e8;

/** The window to read, which is by default the whole raster. */
export function checkedWindow(
  { name, width, height }: Pick<RasterLayer, 'name' | 'width' | 'height'>,
  window: RasterWindow = { column: 0, row: 0, width, height },
): RasterWindow {
  const fits = (start: number, count: number, limit: number): boolean =>
    Number.isInteger(start) && Number.isInteger(count) && start >= 0 && count > 0 && start + count <= limit;
  if (!fits(window?.column, window?.width, width) || !fits(window.row, window.height, height)) {
    refuse('invalid-input', 'The window', window, `{ column, row, width, height } within ${width} by ${height}`);
  }
  if (window.width * window.height <= MAX_WINDOW_VALUES) return window;
  const percent = Math.max(1, Math.floor(100 * Math.sqrt(MAX_WINDOW_VALUES / (window.width * window.height))));
  const cause = `${window.width} by ${window.height} values are needed, and the limit is 100 million`;
  const remedy = `gdal_translate -r average -outsize ${percent}% ${percent}% ${shellWord(name)} coarser.tif`;
  throw new MeshError('too-large', `${name}: ${cause}. Make it coarser with GDAL: ${remedy}`);
}
