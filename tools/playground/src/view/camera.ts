import type { Point } from '../sources/source.js';

export type Box = [minX: number, minY: number, maxX: number, maxY: number];

/** The point at the middle of the view, and pixels per unit. */
export interface Camera {
  x: number;
  y: number;
  scale: number;
}

export interface Size {
  width: number;
  height: number;
}

/** In CSS pixels. */
export type View = Camera & Size;

export const BLANK_FRAME: Box = [0, 0, 100, 100];

const FILLED_SHARE = 0.9;
/** Zooming out stops where the frame is this many pixels wide. */
const SMALLEST_FRAME = 20;
/** Zooming in stops where a pixel is this share of the largest coordinate: a few steps of a double. */
const FINEST_PIXEL = 2 ** -50;

export function boundsOf(xy: Float64Array): Box {
  if (xy.length === 0) return BLANK_FRAME;
  const box: Box = [xy[0], xy[1], xy[0], xy[1]];
  for (let i = 0; i < xy.length; i++) {
    box[i % 2] = Math.min(box[i % 2], xy[i]);
    box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], xy[i]);
  }
  return box;
}

export function fit([minX, minY, maxX, maxY]: Box, { width, height }: Size): Camera {
  const scale = FILLED_SHARE * Math.min(width / (maxX - minX), height / (maxY - minY));
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2, scale: Number.isFinite(scale) ? scale : 1 };
}

/** Subtracting first, in doubles, keeps small features sharp at map coordinates. */
export function toScreen(view: View, [x, y]: Point): Point {
  return [view.width / 2 + (x - view.x) * view.scale, view.height / 2 - (y - view.y) * view.scale];
}

export function toWorld(view: View, [x, y]: Point): Point {
  return [view.x + (x - view.width / 2) / view.scale, view.y - (y - view.height / 2) / view.scale];
}

export function isOnScreen({ width, height }: Size, [x, y]: Point): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

/** Scales by `factor`, and brings what was at the pixel `from` to the pixel `to`. */
export function moved(view: View, frame: Box, from: Point, to: Point, factor: number): Camera {
  const least = fit(frame, { width: SMALLEST_FRAME, height: SMALLEST_FRAME }).scale;
  const most = 1 / (FINEST_PIXEL * (Math.max(...frame.map(Math.abs)) || 1));
  const scale = Math.min(Math.max(view.scale * factor, least), most);
  const [x, y] = toWorld(view, from);
  return { x: x - (to[0] - view.width / 2) / scale, y: y + (to[1] - view.height / 2) / scale, scale };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}
