import { expect, test } from 'vitest';
import runBatch from '../dist/batch.js';

const batch = { family: 'simpleRings', seed: 5, size: 40, timeoutMs: 60_000, knownKinds: [] };
const failsWithMarkers = ({ input }) => (input.pointMarkers ? ['marked: it has markers'] : []);

test('counts every failure, and shrinks the first into a test that runs', () => {
  const { failures, examples } = runBatch(batch, failsWithMarkers);
  expect(failures.length).toBeGreaterThan(1);
  expect(examples.map(({ kind }) => kind)).toEqual(['marked']);

  let pasted;
  const run = new Function('test', 'expect', 'faultsOfCase', examples[0].test);
  run(
    (_, body) => body(),
    expect,
    (meshCase) => ((pasted = meshCase), []),
  );
  expect(pasted.input.pointMarkers).toHaveLength(1);
  expect(pasted.input.rings[0]).toHaveLength(4);
});

test('gives no second example of a known kind', () => {
  expect(runBatch({ ...batch, knownKinds: ['marked'] }, failsWithMarkers).examples).toEqual([]);
});

test('reports an endless loop as a hang, and goes on', () => {
  const seen = new Set();
  const { failures } = runBatch({ ...batch, timeoutMs: 500, knownKinds: ['hang'] }, (meshCase) => {
    seen.add(meshCase);
    while (seen.size === 3);
    return [];
  });
  expect(failures).toEqual(['hang']);
  expect(seen.size).toBe(batch.size);
});
