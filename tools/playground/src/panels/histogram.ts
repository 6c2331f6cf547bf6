import { element } from '../dom.js';
import type { Result } from '../meshing/job.js';
import { BIN_COUNT, type Measure } from '../meshing/measures.js';
import { MEASURE_COLORS } from '../view/palette.js';
import { counted } from '../words.js';

const AXIS_SHARES = [0, 0.25, 0.5, 0.75, 1];
const SHOWN_DIGITS = 4;

/** Triangles by one measure. Its bars are also the key to the colours. */
export function histogram(result: Result, measure: Measure): HTMLElement {
  const { range, counts } = result.distributions[measure] ?? result.distributions.angle;
  const [low, high] = range;
  const valueAt = (share: number): string => {
    const value = Number((low + share * (high - low)).toPrecision(SHOWN_DIGITS));
    if (measure === 'angle') return `${value}°`;
    return measure === 'quality' && share === 0 ? `≤${value}` : String(value);
  };

  const tallest = Math.max(...counts, 1);
  const bars = counts.map((count, bin) => {
    const bar = element('div', 'bar');
    bar.title = `${valueAt(bin / BIN_COUNT)} to ${valueAt((bin + 1) / BIN_COUNT)}: ${counted(count, 'triangle')}`;
    bar.style.height = count > 0 ? `max(2px, ${(100 * count) / tallest}%)` : '0';
    bar.style.background = MEASURE_COLORS[measure][bin];
    return bar;
  });
  const plot = element('div', 'plot', ...bars);
  plot.role = 'img';
  plot.ariaLabel = bars.flatMap(({ title }, bin) => (counts[bin] > 0 ? title : [])).join('; ');
  const { minAngle } = result.settings;
  if (measure === 'angle' && minAngle && result.stage === 'refined') {
    const bound = element('div', 'bound');
    bound.style.left = `${(100 * minAngle) / high}%`;
    plot.append(bound);
  }
  const axis = element('div', 'axis', ...AXIS_SHARES.map((share) => element('span', '', valueAt(share))));
  axis.ariaHidden = 'true';
  return element('figure', 'histogram', element('figcaption', '', captionOf(result, measure)), plot, axis);
}

function captionOf({ statistics }: Result, measure: Measure): string {
  if (measure === 'quality') {
    return `Quality, where 1 is equilateral: mean ${statistics.meanAreaLengthRatio.toFixed(3)}`;
  }
  return `Triangles by ${measure === 'angle' ? 'smallest angle' : 'height'}`;
}
