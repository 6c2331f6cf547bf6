import type { Mesh } from '@meshwright/mesh-data';
import { checkOption, endOf, isList, startOf } from '@meshwright/mesh-data/internal';
import { boundsOf } from '../bounds.js';

export interface OriginOptions {
  /** Subtracted from every x and y. `'auto'` is a round position near the middle of the mesh. */
  origin?: 'auto' | readonly [x: number, y: number];
}

/** The most by which a 32-bit float is off, as a share of its size. */
const FLOAT32_ERROR = 2 ** -24;
/** An error of this share of an edge begins to show in the shading. */
const VISIBLE_SHARE = 1e-3;
/** A local origin is worth having if it shrinks the coordinates by this much. */
const WORTHWHILE_GAIN = 10;

export function originOf(mesh: Mesh, { origin }: OriginOptions): readonly [number, number] {
  const isPosition = isList(origin) && origin.length === 2 && Number.isFinite(origin[0]) && Number.isFinite(origin[1]);
  checkOption('origin', origin, origin === 'auto' || isPosition, '"auto" or [x, y]');
  if (origin !== 'auto') return origin ?? [0, 0];
  const { minX, minY, maxX, maxY } = boundsOf(mesh);
  const exponent = Math.floor(Math.log10(Math.max(maxX - minX, maxY - minY) || 1));
  const round = (value: number): number => Number(`${Math.round(value / 10 ** exponent)}e${exponent}`) || 0;
  return [round((minX + maxX) / 2), round((minY + maxY) / 2)];
}

/** How far 32-bit floats may move a point, if that would show and a nearer origin would mend it. Otherwise 0. */
export function avoidableError(mesh: Mesh, [x, y]: readonly [number, number]): number {
  const { points, triangles } = mesh;
  const { minX, minY, maxX, maxY } = boundsOf(mesh);
  const farthest = Math.max(x - minX, maxX - x, y - minY, maxY - y);
  if (farthest < (WORTHWHILE_GAIN * Math.max(maxX - minX, maxY - minY)) / 2) return 0;
  const error = farthest * FLOAT32_ERROR;
  const shows = (_: number, side: number): boolean => {
    const [a, b] = [startOf(triangles, side), endOf(triangles, side)];
    return error > VISIBLE_SHARE * Math.hypot(points[2 * b] - points[2 * a], points[2 * b + 1] - points[2 * a + 1]);
  };
  return triangles.some(shows) ? error : 0;
}
