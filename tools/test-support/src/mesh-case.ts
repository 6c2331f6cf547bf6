import type { MeshInput, MeshOptions } from 'meshwright';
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
  const { maxEdgeLength } = options;
  if (typeof maxEdgeLength === 'number') scaled.options.maxEdgeLength = factor * maxEdgeLength;
  else if (maxEdgeLength) scaled.options.maxEdgeLength = (x, y) => factor * maxEdgeLength(x / factor, y / factor);
  return scaled;
}
