import type { Curve, Path } from '@meshwright/mesh-data';
import { refuse } from '@meshwright/mesh-data/internal';
import { controlPoint, degreeOf, distanceBetween, endOf, lineBetween, type Point, roundingOf } from '../bezier.js';
import { arcBetween, DEGREE, direction, withChainEnds } from './arcs.js';
import { PathData } from './path-data.js';
import { transformed } from './paths.js';

/** In rounding steps: how far off a half ellipse's chord may be from the diameter. The center moves by the root of that. */
const DIAMETER_STEPS = 8;

/** Reads SVG path data, with coordinates as written. Each subpath is a path, which is closed if it ends in `Z`. */
export function parsePath(data: string): Path[] {
  if (typeof data !== 'string') refuse('invalid-input', 'The path data', data, 'a string, such as "M0 0H4V3Z"');
  const tokens = new PathData(data);
  const pen = new Pen();
  for (let previous = ''; !tokens.isFinished;) {
    const command = tokens.command() ?? repeated(previous) ?? tokens.fail('a command letter');
    if (previous === '' && !/m/i.test(command)) tokens.fail('the command M', 0);
    draw(pen, tokens, command, previous);
    previous = command;
  }
  pen.moveTo(pen.at);
  return pen.paths;
}

/** The command that further numbers belong to. */
function repeated(command: string): string | undefined {
  if (/^z?$/i.test(command)) return undefined;
  return { M: 'L', m: 'l' }[command] ?? command;
}

function draw(pen: Pen, tokens: PathData, command: string, previous: string): void {
  const { at } = pen;
  const letter = command.toUpperCase();
  const base = command === letter ? { x: 0, y: 0 } : at;
  const point = (): Point => ({ x: base.x + tokens.number(), y: base.y + tokens.number() });
  switch (letter) {
    case 'M':
      return pen.moveTo(point());
    case 'L':
      return pen.curveTo(point());
    case 'H':
      return pen.curveTo({ x: base.x + tokens.number(), y: at.y });
    case 'V':
      return pen.curveTo({ x: at.x, y: base.y + tokens.number() });
    case 'C':
      return pen.curveTo(point(), point(), point());
    case 'S':
      return pen.curveTo(/[cs]/i.test(previous) ? pen.mirroredHandle() : at, point(), point());
    case 'Q':
      return pen.curveTo(point(), point());
    case 'T':
      return pen.curveTo(/[qt]/i.test(previous) ? pen.mirroredHandle() : at, point());
    case 'A': {
      const [radiusX, radiusY, rotation] = [Math.abs(tokens.number()), Math.abs(tokens.number()), tokens.number()];
      return pen.follow(
        arc(at, { radiusX, radiusY, rotation, isLarge: tokens.flag(), isLeft: tokens.flag() }, point()),
      );
    }
    default:
      return pen.close();
  }
}

class Pen {
  readonly paths: Path[] = [];
  at: Point = { x: 0, y: 0 };
  private start = this.at;
  private curves: Curve[] = [];

  moveTo(point: Point, closed: boolean = false): void {
    if (this.curves.length > 0) this.paths.push({ curves: this.curves, closed });
    this.curves = [];
    this.at = this.start = point;
  }

  curveTo(...controls: Point[]): void {
    this.follow([{ points: [this.at, ...controls].flatMap(({ x, y }) => [x, y]) }]);
  }

  follow(curves: Curve[]): void {
    this.curves.push(...curves);
    if (curves.length > 0) this.at = endOf(curves[curves.length - 1]);
  }

  /** Relative steps that add up to nothing miss the start by their rounding, which is no edge. */
  close(): void {
    const { curves, start } = this;
    const drift = curves.reduce((sum, curve) => sum + roundingOf(curve), 0);
    const last = distanceBetween(this.at, start) <= drift ? curves.pop() : undefined;
    if (last) curves.push({ ...last, points: [...last.points.slice(0, -2), start.x, start.y] });
    this.moveTo(start, true);
  }

  mirroredHandle(): Point {
    const last = this.curves[this.curves.length - 1];
    const handle = controlPoint(last, degreeOf(last) - 1);
    return { x: 2 * this.at.x - handle.x, y: 2 * this.at.y - handle.y };
  }
}

interface ArcShape {
  radiusX: number;
  radiusY: number;
  rotation: number;
  isLarge: boolean;
  isLeft: boolean;
}

/** Found as a circular arc, in the plane where the ellipse is a unit circle. Radii that are too small grow to fit. */
function arc(from: Point, { radiusX, radiusY, rotation, isLarge, isLeft }: ArcShape, to: Point): Curve[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (dx === 0 && dy === 0) return [];
  if (radiusX === 0 || radiusY === 0) return [lineBetween(from, to)];
  const { x: cos, y: sin } = direction(radiusX === radiusY ? 0 : rotation);
  const end = { x: (cos * dx + sin * dy) / radiusX, y: (cos * dy - sin * dx) / radiusY };
  const halfChord = Math.hypot(end.x, end.y) / 2;
  const doubt = (DIAMETER_STEPS * roundingOf(lineBetween(from, to))) / Math.hypot(dx, dy);
  const small = halfChord > 1 - doubt ? 180 : (2 * Math.asin(halfChord)) / DEGREE;
  const sweep = (isLarge ? 360 - small : small) * (isLeft ? 1 : -1);
  const matrix = [radiusX * cos, radiusX * sin, -radiusY * sin, radiusY * cos, from.x, from.y] as const;
  const curves = arcBetween({ x: 0, y: 0 }, end, sweep).map((curve) => transformed(curve, matrix));
  return withChainEnds(curves, from, to);
}
