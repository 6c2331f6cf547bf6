import type { MeshInput, MeshOptions, PointList, SizeSource } from 'meshwright';
import { type Point, positionsOf } from './shapes/positions.js';
import { scale, transformInput } from './shapes/transforms.js';

/** The arguments of one call of `mesh`. */
export interface MeshCase {
  input: MeshInput;
  options: MeshOptions;
}

/** The same problem at another size: the size bounds follow the geometry. */
export function scaleCase({ input, options }: MeshCase, factor: number): MeshCase {
  const scaleArea = <T extends { maxArea?: number }>(item: T): T =>
    item.maxArea === undefined ? { ...item } : { ...item, maxArea: item.maxArea * factor * factor };
  const scaled = { input: transformInput(input, scale(factor)), options: scaleArea(options) };
  if (scaled.input.regions) scaled.input.regions = scaled.input.regions.map(scaleArea);
  for (const name of ['maxEdgeLength', 'size'] as const) {
    const length = options[name];
    if (typeof length === 'number') scaled.options[name] = factor * length;
    else if (length) scaled.options[name] = (x, y) => factor * length(x / factor, y / factor);
  }
  if (input.sizes) scaled.input.sizes = input.sizes.map((source) => scaleSource(source, factor));
  return scaled;
}

function scaleSource(source: SizeSource, factor: number): SizeSource {
  const size = factor * source.size;
  const scaleAll = (list: PointList): Point[] => positionsOf(list).map(([x, y]) => scale(factor)(x, y));
  if ('point' in source) return { point: scaleAll([source.point])[0], size };
  return 'line' in source ? { line: scaleAll(source.line), size } : { polygon: source.polygon.map(scaleAll), size };
}
