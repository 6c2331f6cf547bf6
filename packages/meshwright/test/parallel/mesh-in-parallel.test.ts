import { createRequire } from 'node:module';
import { mesh, MeshError } from 'meshwright';
import { cutIntoParts, joinParts, meshInParallel, type ParallelOptions } from 'meshwright/parallel';
import { expect, test } from 'vitest';
import { Pool } from '../../src/parallel/pool.js';

const SQUARE = { rings: [[0, 0, 1, 0, 1, 1, 0, 1]] };
const FINE = { minAngle: 30, maxArea: 1e-3 };

test('the mesh depends on the parts, and not on the threads', async () => {
  const cutting = cutIntoParts(SQUARE, { ...FINE, parts: 3 });
  const meshes = cutting.parts.map((part) => mesh(part.input, part.options));
  for (const threads of [1, 2]) {
    expect(await meshInParallel(SQUARE, { ...FINE, parts: 3, threads })).toEqual(joinParts(cutting, meshes));
  }
});

test('a small mesh is not cut unless parts are asked for', async () => {
  expect(await meshInParallel(SQUARE, { ...FINE, threads: 2 })).toEqual(mesh(SQUARE, FINE));
});

test('a signal ends the run, before it or during it', async () => {
  const reason = new Error('enough');
  await expect(meshInParallel(SQUARE, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  const controller = new AbortController();
  const run = meshInParallel(SQUARE, { size: 5e-4, threads: 2, signal: controller.signal });
  setTimeout(() => controller.abort(reason), 100);
  await expect(run).rejects.toBe(reason);
});

test.each([{ size: () => 1 }, { threads: 0 }, { parts: -1 }, { signal: {} }])('%o is refused', async (options) => {
  const run = meshInParallel(SQUARE, options as ParallelOptions);
  await expect(run).rejects.toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining(Object.keys(options)[0]),
  });
});

test("a worker's MeshError arrives as one", async () => {
  const run = meshInParallel(SQUARE, { maxArea: 1e-20, parts: 1 });
  await expect(run).rejects.toSatisfy((error) => error instanceof MeshError && error.code === 'too-large');
});

test.each(['throws', 'exits', 'missing'])('a failing worker (%s) ends the run', async (name) => {
  const pool = new Pool(2, new URL(`workers/${name}.cjs`, import.meta.url));
  const { parts } = cutIntoParts(SQUARE, { ...FINE, parts: 4 });
  await expect(pool.meshAll(parts).finally(() => pool.close())).rejects.toMatchObject({ code: 'worker-failed' });
});

test('a thread imports the mesher without blocking, so that it is safe to end at any time', async () => {
  const loading = createRequire(import.meta.url)('../../dist/parallel/worker.cjs');
  await expect(loading).resolves.toBeTypeOf('function');
});
