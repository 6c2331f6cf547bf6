import { ellipsePath, joinPaths, linePath, parsePath } from '@meshwright/curves';
import type { Path } from '@meshwright/mesh-data';
import { lengthOf, numbersOf, type Viewport } from './values.js';
import type { SvgElement } from './xml.js';

type Lengths = (name: string) => number | undefined;

const READERS = new Map<string, (length: Lengths, element: SvgElement) => Path[]>([
  ['path', (_, { attributes: { d = '' } }) => (d.trim() === 'none' ? [] : parsePath(d))],
  ['rect', readRectangle],
  ['circle', (length) => readEllipse(length, length('r') ?? 0, length('r') ?? 0)],
  ['ellipse', (length) => readEllipse(length, ...radiiOf(length))],
  ['line', (length) => [linePath(['x1', 'y1', 'x2', 'y2'].map((name) => length(name) ?? 0))]],
  ['polyline', (_, element) => readCorners(element, false)],
  ['polygon', (_, element) => readCorners(element, true)],
]);

export function isFigure({ name }: SvgElement): boolean {
  return READERS.has(name);
}

/** The paths of a `path` or a basic shape, in its own coordinates. */
export function pathsOf(element: SvgElement, viewport: Viewport): Path[] {
  const paths = READERS.get(element.name)?.((name) => lengthOf(element, name, viewport), element) ?? [];
  return paths.filter(({ curves }) => curves.length > 0);
}

function readRectangle(length: Lengths): Path[] {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => length(name) ?? 0);
  if (!(width > 0 && height > 0)) return [];
  const [wantedX, wantedY] = radiiOf(length);
  const [rx, ry] = [Math.min(wantedX, width / 2), Math.min(wantedY, height / 2)];
  const [right, bottom] = [x + width, y + height];
  if (!(rx > 0 && ry > 0)) return [linePath([x, y, right, y, right, bottom, x, bottom], { closed: true })];
  const centers = [
    [right - rx, bottom - ry],
    [x + rx, bottom - ry],
    [x + rx, y + ry],
    [right - rx, y + ry],
  ];
  const corners = centers.map((center, i) =>
    ellipsePath(center, rx, ry, { startAngle: 90 * i, endAngle: 90 * (i + 1) }),
  );
  return [joinPaths(corners, { closed: true })];
}

function readEllipse(length: Lengths, rx: number, ry: number): Path[] {
  return rx > 0 && ry > 0 ? [ellipsePath([length('cx') ?? 0, length('cy') ?? 0], rx, ry)] : [];
}

/** One that is left out is the same as the other. */
function radiiOf(length: Lengths): [number, number] {
  return [length('rx') ?? length('ry') ?? 0, length('ry') ?? length('rx') ?? 0];
}

function readCorners({ attributes }: SvgElement, closed: boolean): Path[] {
  return [linePath(numbersOf(attributes.points ?? '', 'points'), { closed })];
}
