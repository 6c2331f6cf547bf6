import { BIN_COUNT } from '../meshing/angle-bins.js';

export type ColorBy = 'angle' | 'label' | 'none';

export const INK = '#14293d';
export const ACCENT = '#0b62a8';
export const MISSED = '#d81b4a';
export const PLAIN = '#e3edf3';

/** From skinny to equilateral, at equal steps. */
const RAMP = [
  [224, 130, 60],
  [243, 190, 104],
  [247, 232, 176],
  [205, 233, 205],
  [143, 207, 200],
  [96, 169, 205],
  [92, 132, 200],
];

export const ANGLE_COLORS = Array.from({ length: BIN_COUNT }, (_, bin) => {
  const position = ((bin + 0.5) / BIN_COUNT) * (RAMP.length - 1);
  const [low, high] = [RAMP[Math.floor(position)], RAMP[Math.ceil(position)]];
  return `rgb(${low.map((channel, i) => Math.round(channel + (position % 1) * (high[i] - channel))).join(' ')})`;
});

// prettier-ignore
export const LABEL_COLORS = [
  '#9cc7e6', '#f5cd82', '#a5d8b4', '#cdb6e4', '#f2b29b', '#8fd5d6', '#dde08e', '#c9b8a4', '#f0bfd9', '#b4bdc9',
];
