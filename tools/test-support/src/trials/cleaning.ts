import { isDeepStrictEqual } from 'node:util';
import { clean, mesh, type PlanarGraph, toGraph, validate } from 'meshwright';
import { caseAsTest } from '../cases/case-source.js';
import { CLEANING_FAMILIES, type CleaningCase, cleaningCases, extentOf } from '../cases/near-misses.js';
import { faultsOfCleaning } from '../judge/cleaning.js';
import type { MeshCase } from '../mesh-case.js';
import type { Trial } from '../trial.js';

/** Below this extent, the mesher may refuse the input. */
const SMALLEST_EXTENT = 1e-30;

export function faultsOfCleaningCase({ input, options }: CleaningCase, { reruns = true } = {}): string[] {
  try {
    const graph = toGraph(input);
    const result = clean(graph, options);
    const faults = faultsOfCleaning(graph, options, result).concat(meshFaults({ input, options }, result));
    if (!reruns) return faults;
    if (!isDeepStrictEqual(graph, toGraph(input))) faults.push('input-modified: it differs after the call');
    if (!isDeepStrictEqual(clean(input, options), result)) faults.push('not-repeatable: a second run differs');
    return faults;
  } catch (error) {
    return [`crash: ${error instanceof Error ? error.stack : error}`];
  }
}

/** The mesher finds nothing left to mend, and uses just the points that stand for themselves. */
function meshFaults({ input, options }: CleaningCase, { points, representatives }: PlanarGraph): string[] {
  if (extentOf(input) < SMALLEST_EXTENT) return [];
  const result = mesh(input, { ...options, maxSteinerPoints: 0 });
  const faults = validate(result).map(({ kind, message }) => `${kind}: ${message}`);
  if (result.points.length !== points.length) faults.push('mesh-points: the mesher added some');
  if (result.triangles.some((point) => representatives?.[point] !== point)) {
    faults.push('mesh-points: one had given way');
  }
  return faults;
}

export const trials: Record<string, Trial<CleaningCase>> = Object.fromEntries(
  CLEANING_FAMILIES.map((family) => [
    family,
    {
      cases: () => cleaningCases(family),
      judge: faultsOfCleaningCase,
      asTest: (testCase, title) =>
        caseAsTest(testCase as MeshCase, title).replace('faultsOfCase', 'faultsOfCleaningCase'),
    },
  ]),
);
