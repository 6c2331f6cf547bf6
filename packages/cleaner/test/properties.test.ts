import { trials } from '@meshwright/test-support/trials/cleaning';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each(Object.keys(trials))('the guarantees hold: %s', (family) => {
  const { cases, judge } = trials[family];
  const property = fc.property(cases(), (testCase) => void expect(judge(testCase, { reruns: true })).toEqual([]));
  fc.assert(property, { seed: 1, numRuns: 300 });
});
