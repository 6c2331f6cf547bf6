import { divideSharedCurves } from '@meshwright/curves/internal';
import type { MeshInput, PlanarGraph } from '@meshwright/mesh-data';
import { isGraph, toSharedGraph } from '@meshwright/mesh-data/internal';
import type { MeshOptions } from './mesh-options.js';

/** `toGraph` or `divideCurves`, less the copies that they make for a caller who keeps the graph. */
export function graphOf(input: MeshInput | PlanarGraph, options: MeshOptions): PlanarGraph {
  if (isGraph(input)) return input;
  const hasCurves = input?.paths !== undefined || input?.shapes !== undefined;
  return hasCurves ? divideSharedCurves(input, options) : toSharedGraph(input);
}
