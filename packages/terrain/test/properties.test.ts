import { trials } from '@meshwright/test-support/trials/terrain';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('generated terrains have true heights and meet their bounds', () => {
  const { cases, judge } = trials.terrain;
  fc.assert(
    fc.property(cases(), (testCase) => void expect(judge(testCase, { reruns: false })).toEqual([])),
    { seed: 15, numRuns: 150 },
  );
});
