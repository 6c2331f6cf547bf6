// Lengths, lists of numbers, transforms and viewports. What cannot be read is a MeshError, which the caller gives a place.

import type { Matrix } from '@meshwright/curves';
import { DEGREE } from '@meshwright/curves/internal';
import { quote } from '@meshwright/formats/internal';
import { MeshError } from '@meshwright/mesh-data';
import { compose, IDENTITY, rotation, scaling, translation } from '../matrix.js';
import type { SvgElement } from './xml.js';

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const LENGTH = new RegExp(`^(${NUMBER.source})([a-z]*|%)$`, 'i');
/** In user units, which are CSS pixels. An em is that of the default font size. */
const UNITS = new Map(
  Object.entries({ '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16, em: 16, ex: 8 }),
);

export interface Viewport {
  width: number;
  height: number;
}

export interface ViewBox extends Viewport {
  x: number;
  y: number;
}

/** Undefined if the attribute is not there. A percentage is of the viewport's extent in the attribute's direction. */
export function lengthOf({ attributes }: SvgElement, name: string, { width, height }: Viewport): number | undefined {
  const text = attributes[name]?.trim();
  if (!text || text === 'auto') return undefined;
  const [, digits, unit] = LENGTH.exec(text) ?? [];
  const whole = name === 'r' ? Math.hypot(width, height) / Math.SQRT2 : /y|height/.test(name) ? height : width;
  const length = Number(digits) * (unit === '%' ? whole / 100 : (UNITS.get(unit?.toLowerCase()) ?? NaN));
  return Number.isFinite(length) ? length : fail(name, text, 'a length');
}

export function numbersOf(text: string, name: string): number[] {
  if (/[^\s,]/.test(text.replace(NUMBER, ''))) fail(name, text, 'a list of numbers');
  return (text.match(NUMBER) ?? []).map(Number);
}

/** The CSS spelling, with `px` and `deg`, is read too. */
export function transformOf(text: string = 'none'): Matrix {
  if (text === 'none') return IDENTITY;
  const calls = text.split(')');
  if (/[^\s,]/.test(calls.pop() as string)) fail('transform', text, 'a list of transforms');
  return calls.reduce((matrix, call) => {
    const [name, values = ''] = call.split('(');
    const step = transformStep(name.replace(/[\s,]/g, ''), numbersOf(values.replace(/px|deg/g, ' '), 'transform'));
    return compose(matrix, step ?? fail('transform', text, 'a list of transforms'));
  }, IDENTITY);
}

function transformStep(name: string, values: number[]): Matrix | undefined {
  const [a, b, c, d, e, f] = values;
  switch (`${name}/${values.length}`) {
    case 'matrix/6':
      return [a, b, c, d, e, f];
    case 'translate/1':
    case 'translate/2':
      return translation(a, b ?? 0);
    case 'scale/1':
    case 'scale/2':
      return scaling(a, b ?? a);
    case 'rotate/1':
      return rotation(a);
    case 'rotate/3':
      return compose(translation(b, c), rotation(a), translation(-b, -c));
    case 'skewx/1':
      return [1, 0, Math.tan(a * DEGREE), 1, 0, 0];
    case 'skewy/1':
      return [1, Math.tan(a * DEGREE), 0, 1, 0, 0];
    default:
      return undefined;
  }
}

export function viewBoxOf({ attributes: { viewBox } }: SvgElement): ViewBox | undefined {
  if (!viewBox?.trim()) return undefined;
  const [x, y, width, height, ...more] = numbersOf(viewBox, 'viewBox');
  if (height === undefined || more.length > 0) fail('viewBox', viewBox, 'four numbers');
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** Fits a view box into a viewport, as `preserveAspectRatio` says. */
export function fit(box: ViewBox, { width, height }: Viewport, rule: string = ''): Matrix {
  const scales = [width / box.width, height / box.height];
  if (!rule.includes('none')) scales.fill(rule.includes('slice') ? Math.max(...scales) : Math.min(...scales));
  const share = (axis: string): number => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 1 / 2);
  const margin = translation(
    share('x') * (width - scales[0] * box.width),
    share('Y') * (height - scales[1] * box.height),
  );
  return compose(margin, scaling(scales[0], scales[1]), translation(-box.x, -box.y));
}

function fail(name: string, text: string, expected: string): never {
  throw new MeshError('invalid-input', `Its ${name} is ${quote(text)}, which is not ${expected}.`);
}
