import type { Result } from '../meshing/job.js';
import { BIN_COUNT, type Measure } from '../meshing/measures.js';

export type ColorBy = Measure | 'label' | 'none';

export const INK = '#14293d';
export const ACCENT = '#0b62a8';
export const BREAK_LINE = '#1450c8';
export const MISSED = '#d81b4a';
export const PLAIN = '#e3edf3';

/** From skinny to equilateral, at equal steps. */
const SHAPE_RAMP = [
  [224, 130, 60],
  [243, 190, 104],
  [247, 232, 176],
  [205, 233, 205],
  [143, 207, 200],
  [96, 169, 205],
  [92, 132, 200],
];

/** From lowland to snow. */
const HEIGHT_RAMP = [
  [140, 200, 190],
  [160, 208, 140],
  [226, 226, 150],
  [228, 186, 122],
  [194, 144, 116],
  [206, 190, 186],
  [252, 252, 252],
];

/** One for each bin. */
export const MEASURE_COLORS: Record<Measure, string[]> = {
  angle: colorsAlong(SHAPE_RAMP),
  // Most triangles are near the top of this scale, where the darkest blue would hide their edges.
  quality: colorsAlong(SHAPE_RAMP.slice(0, -1)),
  height: colorsAlong(HEIGHT_RAMP),
};

// prettier-ignore
export const LABEL_COLORS = [
  '#9cc7e6', '#f5cd82', '#a5d8b4', '#cdb6e4', '#f2b29b', '#8fd5d6', '#dde08e', '#c9b8a4', '#f0bfd9', '#b4bdc9',
];

export function isMeasure(colorBy: ColorBy): colorBy is Measure {
  return colorBy in MEASURE_COLORS;
}

/** The colouring that was chosen, unless the mesh has no heights or no labels to show. */
export function coloringFor({ distributions, labels }: Result, chosen: ColorBy): ColorBy {
  const isMoot = (chosen === 'height' && !distributions.height) || (chosen === 'label' && labels.length < 2);
  return isMoot ? 'angle' : chosen;
}

function colorsAlong(ramp: number[][]): string[] {
  return Array.from({ length: BIN_COUNT }, (_, bin) => {
    const position = ((bin + 0.5) / BIN_COUNT) * (ramp.length - 1);
    const [low, high] = [ramp[Math.floor(position)], ramp[Math.ceil(position)]];
    return `rgb(${low.map((channel, i) => Math.round(channel + (position % 1) * (high[i] - channel))).join(' ')})`;
  });
}
