import { element } from '../dom.js';
import { BIN_DEGREES } from '../meshing/angle-bins.js';
import type { Result } from '../meshing/job.js';
import { ANGLE_COLORS } from '../view/palette.js';
import { counted } from '../words.js';

/** Triangles by smallest angle. Its bars are also the key to the colours. */
export function histogram({ histogram: counts, settings: { minAngle }, stage }: Result): HTMLElement {
  const tallest = Math.max(...counts, 1);
  const bars = counts.map((count, bin) => {
    const bar = element('div', 'bar');
    bar.title = `${bin * BIN_DEGREES}° to ${(bin + 1) * BIN_DEGREES}°: ${counted(count, 'triangle')}`;
    bar.style.height = count > 0 ? `max(2px, ${(100 * count) / tallest}%)` : '0';
    bar.style.background = ANGLE_COLORS[bin];
    return bar;
  });
  const plot = element('div', 'plot', ...bars);
  plot.role = 'img';
  plot.ariaLabel = bars.flatMap(({ title }, bin) => (counts[bin] > 0 ? title : [])).join('; ');
  if (minAngle && stage === 'refined') {
    const bound = element('div', 'bound');
    bound.style.left = `${(100 * minAngle) / 60}%`;
    plot.append(bound);
  }
  const axis = element('div', 'axis', ...[0, 15, 30, 45, 60].map((angle) => element('span', '', `${angle}°`)));
  axis.ariaHidden = 'true';
  return element('figure', 'histogram', element('figcaption', '', 'Triangles by smallest angle'), plot, axis);
}
