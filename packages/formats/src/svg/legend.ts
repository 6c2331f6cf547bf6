import { escapeXml } from '../text/encode.js';
import type { LegendEntry } from './coloring.js';

const ROW_HEIGHT = 22;
const SWATCH = 14;
const GAP = 6;
/** No font can be measured here, so this errs on the wide side. */
const CHARACTER_WIDTH = 7.5;

/** Lays the entries out in rows, in pixels. */
export function drawLegend(
  entries: LegendEntry[],
  left: number,
  top: number,
  width: number,
): { markup: string; height: number } {
  if (entries.length === 0) return { markup: '', height: 0 };
  let markup = '<g font-family="Helvetica,Arial,sans-serif" font-size="13" fill="#33414e">\n';
  let x = left;
  let y = top;
  for (const { color, text } of entries) {
    const entryWidth = SWATCH + GAP + Math.ceil(text.length * CHARACTER_WIDTH);
    if (x > left && x + entryWidth > left + width) {
      x = left;
      y += ROW_HEIGHT;
    }
    markup += `<rect x="${x}" y="${y}" width="${SWATCH}" height="${SWATCH}" rx="3" fill="${color}"/>`;
    markup += `<text x="${x + SWATCH + GAP}" y="${y + SWATCH - 2}">${escapeXml(text)}</text>\n`;
    x += entryWidth + 2 * GAP;
  }
  return { markup: `${markup}</g>\n`, height: y + ROW_HEIGHT + GAP - top };
}
