import { isDeepStrictEqual } from 'node:util';
import { clean, toGraph } from 'meshwright';
import { caseAsTest } from '../cases/case-source.js';
import { CLEANING_FAMILIES, type CleaningCase, cleaningCases } from '../cases/near-misses.js';
import { faultsOfCleaning } from '../judge/cleaning.js';
import type { MeshCase } from '../mesh-case.js';
import type { Trial } from '../trial.js';

export function faultsOfCleaningCase({ input, options }: CleaningCase, { reruns = true } = {}): string[] {
  try {
    const graph = toGraph(input);
    const result = clean(graph, options);
    const faults = faultsOfCleaning(graph, options, result);
    if (!reruns) return faults;
    if (!isDeepStrictEqual(graph, toGraph(input))) faults.push('input-modified: it differs after the call');
    if (!isDeepStrictEqual(clean(input, options), result)) faults.push('not-repeatable: a second run differs');
    return faults;
  } catch (error) {
    return [`crash: ${error instanceof Error ? error.stack : error}`];
  }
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
