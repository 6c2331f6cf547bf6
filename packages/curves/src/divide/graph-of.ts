import { MeshError, type MeshInput, type PlanarGraph } from '@meshwright/mesh-data';
import { isGraph, toSharedGraph } from '@meshwright/mesh-data/internal';
import { type DivideCurvesOptions, divideSharedCurves } from './divide-curves.js';

/** `toGraph` or `divideCurves`, less the copies that they make for a caller who keeps the graph. */
export function graphOf(input: MeshInput | PlanarGraph, options: DivideCurvesOptions): PlanarGraph {
  if (isGraph(input)) return input;
  const hasCurves = input?.paths !== undefined || input?.shapes !== undefined;
  if (hasCurves && input.segmentCurves !== undefined) {
    throw new MeshError(
      'invalid-input',
      'Both paths and segmentCurves are given; give the curves as one or the other.',
    );
  }
  return hasCurves ? divideSharedCurves(input, options) : toSharedGraph(input);
}
