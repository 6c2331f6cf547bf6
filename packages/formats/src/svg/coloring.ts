import { MeshError, type Mesh } from '@meshwright/mesh-data';
import { distinct } from '../groups.js';
import { heightOf } from '../point-attributes.js';
import { optionError } from '../text/messages.js';

export interface LegendEntry {
  color: string;
  text: string;
}

export interface Coloring {
  fills: readonly string[];
  /** An index into `fills`. */
  fillOf(triangle: number): number;
  legend: LegendEntry[];
}

const PLAIN = '#dcebf7';
// None is red, which is kept for the triangles that miss a bound.
export const LABEL_FILLS = [
  '#b5d5ee',
  '#fbd9a5',
  '#b9e2b4',
  '#d8c5ea',
  '#f6efa6',
  '#a5e0da',
  '#f5c9df',
  '#d9c7b0',
  '#b4bdf0',
  '#d7e59a',
  '#d5d9dd',
  '#f4bd9a',
];
/** From orange to blue, which the colour-blind can tell apart too. Each class starts at its angle. */
const ANGLE_CLASSES = [
  { from: 0, color: '#d9731a' },
  { from: 10, color: '#f5a64a' },
  { from: 20, color: '#fbd590' },
  { from: 25, color: '#f7f0c6' },
  { from: 30, color: '#dcedf2' },
  { from: 35, color: '#bcdcee' },
  { from: 40, color: '#99c6e6' },
  { from: 50, color: '#76acda' },
];
/** Where each class of the area-length ratio starts. They take the colours of the angles' classes. */
const QUALITY_CLASSES = [0, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.995];
/** From low to high, and from light to dark. */
const HEIGHT_FILLS = ['#f2f7e4', '#dcebc0', '#c9dc9e', '#d3cd85', '#d2b673', '#c39a66', '#a97f5e', '#8a6755'];
/** In degrees. Keeps an angle of exactly 30° out of the class below it, whichever way it was rounded. */
const ANGLE_ROUNDING = 1e-9;

export function coloringOf(mesh: Mesh, colorBy: string | undefined): Coloring {
  colorBy ??= mesh.labels.some((label) => label !== mesh.labels[0]) ? 'label' : 'none';
  if (colorBy === 'none') return { fills: [PLAIN], fillOf: () => 0, legend: [] };
  if (colorBy === 'label') return byLabel(mesh);
  if (colorBy === 'angle') return byAngle(mesh);
  if (colorBy === 'quality') return byQuality(mesh);
  if (colorBy === 'height') return byHeight(mesh);
  throw optionError('colorBy', '"none", "label", "angle", "quality" or "height"', colorBy);
}

function byLabel({ labels, labelNames }: Mesh): Coloring {
  const values = distinct(labels);
  const ranks = new Map(values.map((label, rank) => [label, rank]));
  const colorsRepeat = values.length > LABEL_FILLS.length;
  return {
    fills: LABEL_FILLS,
    fillOf: (triangle) => (ranks.get(labels[triangle]) ?? 0) % LABEL_FILLS.length,
    legend: colorsRepeat
      ? []
      : values.map((label, rank) => ({ color: LABEL_FILLS[rank], text: labelNames?.[label] ?? `label ${label}` })),
  };
}

function byAngle(mesh: Mesh): Coloring {
  return {
    fills: ANGLE_CLASSES.map(({ color }) => color),
    fillOf: (triangle) => {
      const angle = Math.min(...anglesOf(mesh, triangle)) + ANGLE_ROUNDING;
      return Math.max(
        0,
        ANGLE_CLASSES.findLastIndex(({ from }) => angle >= from),
      );
    },
    legend: ANGLE_CLASSES.map(({ from, color }, i) => ({
      color,
      text: `${from}–${ANGLE_CLASSES[i + 1]?.from ?? 60}°`,
    })),
  };
}

/** By the mean of the corners, in equal steps. */
function byHeight(mesh: Mesh): Coloring {
  const { triangles, attributes } = mesh;
  if (triangles.length > 0 && attributes.length === 0) {
    throw new MeshError('invalid-option', 'colorBy is "height", but the mesh has no heights.');
  }
  const low = triangles.reduce((least, point) => Math.min(least, heightOf(mesh, point)), Infinity);
  const high = triangles.reduce((most, point) => Math.max(most, heightOf(mesh, point)), -Infinity);
  if (!(high > low)) return { fills: HEIGHT_FILLS, fillOf: () => 0, legend: [] };
  const step = (high - low) / HEIGHT_FILLS.length;
  // Enough digits to tell one step from the next.
  const digits = Math.ceil(Math.log10(Math.max(high, -low) / step)) + 1;
  const level = (index: number): number => Number((low + index * step).toPrecision(digits));
  return {
    fills: HEIGHT_FILLS,
    fillOf: (triangle) => {
      const mean = [0, 1, 2].reduce((sum, corner) => sum + heightOf(mesh, triangles[3 * triangle + corner]) / 3, 0);
      return Math.max(0, Math.min(Math.floor((mean - low) / step), HEIGHT_FILLS.length - 1));
    },
    legend: HEIGHT_FILLS.map((color, index) => ({ color, text: `${level(index)} to ${level(index + 1)}` })),
  };
}

function byQuality(mesh: Mesh): Coloring {
  const fills = ANGLE_CLASSES.map(({ color }) => color);
  return {
    fills,
    fillOf: (triangle) => {
      const ratio = areaLengthRatio(mesh, triangle);
      return Math.max(
        0,
        QUALITY_CLASSES.findLastIndex((from) => ratio >= from),
      );
    },
    legend: QUALITY_CLASSES.map((from, i) => ({ color: fills[i], text: `${from}–${QUALITY_CLASSES[i + 1] ?? 1}` })),
  };
}

/** 4√3 times the area over the sum of the squared edges, which is √3 over the sum of the angles' cotangents. */
function areaLengthRatio(mesh: Mesh, triangle: number): number {
  return Math.sqrt(3) / anglesOf(mesh, triangle).reduce((sum, angle) => sum + 1 / Math.tan((angle * Math.PI) / 180), 0);
}

/** In degrees. From the directions of the edges, which unlike products of their lengths hold at any scale. */
function anglesOf({ points, triangles }: Mesh, triangle: number): number[] {
  const [ab, bc, ca] = [0, 1, 2].map((corner) => {
    const from = triangles[3 * triangle + corner];
    const to = triangles[3 * triangle + ((corner + 1) % 3)];
    return (Math.atan2(points[2 * to + 1] - points[2 * from + 1], points[2 * to] - points[2 * from]) * 180) / Math.PI;
  });
  const between = (incoming: number, outgoing: number): number => Math.abs(180 - Math.abs(outgoing - incoming));
  return [between(ab, bc), between(bc, ca), between(ca, ab)];
}
