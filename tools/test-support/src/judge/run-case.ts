import { isDeepStrictEqual } from 'node:util';
import { mesh, MeshError, type Mesh } from 'meshwright';
import { scaleCase, type MeshCase } from '../mesh-case.js';
import { faultsOf } from './faults-of.js';
import { Problem } from './problem.js';

/** The extents that must be meshed. Beyond them, a clear refusal is right too. */
const SMALLEST_EXTENT = 1e-30;
const LARGEST_EXTENT = 1e30;

/** Meshes the case and judges the result. With `reruns`, also meshes it again, and again at another scale. */
export function faultsOfCase(meshCase: MeshCase, { reruns = true } = {}): string[] {
  const { input, options } = meshCase;
  const original = reruns ? structuredClone(input) : input;
  try {
    const result = mesh(input, options);
    const faults = faultsOf(original, options, result);
    if (!reruns) return faults;
    if (!isDeepStrictEqual(structuredClone(input), original)) faults.push('input-modified: it differs after the call');
    if (!isDeepStrictEqual(mesh(input, options), result)) faults.push('not-repeatable: a second run differs');
    return faults.concat(scalingFaults(meshCase, result));
  } catch (error) {
    if (!(error instanceof MeshError)) return [`crash: ${error instanceof Error ? error.stack : error}`];
    const { extent } = new Problem(input, options);
    const isOutOfRange = extent > LARGEST_EXTENT || (extent > 0 && extent < SMALLEST_EXTENT);
    return error.code === 'unsupported-scale' && isOutOfRange ? [] : [`refused-${error.code}: ${error.message}`];
  }
}

function scalingFaults(meshCase: MeshCase, result: Mesh): string[] {
  // Near underflow, scaling by a power of two is not exact.
  if (result.points.some((value) => value !== 0 && Math.abs(value) < 1e-70)) return [];
  const factor = new Problem(meshCase.input, meshCase.options).extent > 1 ? 2 ** -21 : 2 ** 21;
  const { input, options } = scaleCase(meshCase, factor);
  const isSame = isDeepStrictEqual(mesh(input, options).triangles, result.triangles);
  return isSame ? [] : [`scale-dependent: the triangles differ at ${factor} times the size`];
}
