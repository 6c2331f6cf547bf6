import type { MeshInput, PointList, Position } from 'meshwright';
import { positionsOf, type Point } from './positions.js';

export type Transform = (x: number, y: number) => Point;

export function rotate(degrees: number): Transform {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return (x, y) => [cos * x - sin * y, sin * x + cos * y];
}

export const mirror: Transform = (x, y) => [0 - x, y];

export function scale(factor: number): Transform {
  return (x, y) => [factor * x, factor * y];
}

export function translate(dx: number, dy: number): Transform {
  return (x, y) => [x + dx, y + dy];
}

/** A copy with every position moved. Attributes and area limits stay as they are. */
export function transformInput(input: MeshInput, transform: Transform): MeshInput {
  const move = (position: Position): Point => transform(position[0], position[1]).concat(Array.from(position).slice(2));
  const moveAll = (list: PointList): Point[] => positionsOf(list).map(move);
  const moved = { ...input };
  if (input.points) moved.points = moveAll(input.points);
  if (input.holes) moved.holes = moveAll(input.holes);
  if (input.regions) {
    moved.regions = input.regions.map((region) =>
      region.point ? { ...region, point: move(region.point) } : { ...region, polygon: region.polygon.map(moveAll) },
    );
  }
  if (input.rings) moved.rings = input.rings.map(moveAll);
  if (input.polygons) moved.polygons = input.polygons.map((rings) => rings.map(moveAll));
  return moved;
}
