import { type CutOptions, cutIntoParts, joinParts, writePart } from 'meshwright/parallel';
import { joinChunks, type Mesh, mesh, parsePath, readJson, statistics } from 'meshwright';
import { uniformPoints } from '@meshwright/test-support';
import { expect, test } from 'vitest';
import { inParts, pointAt, SQUARE } from './helpers.js';

const FINE = { minAngle: 30, maxArea: 2e-4, parts: 4 };

function edgesOnCuts(part: Mesh): string[] {
  return [...part.segmentMarkers.keys()]
    .filter((segment) => part.markerNames?.[part.segmentMarkers[segment]] === 'cut')
    .map((segment) =>
      [0, 1]
        .map((end) => String(pointAt(part, part.segments[2 * segment + end])))
        .sort()
        .join(' '),
    );
}

test('unjoined, the parts cover the domain, and each edge of a cut is in two of them', () => {
  const { meshes } = inParts(SQUARE, FINE);
  expect(meshes.reduce((sum, part) => sum + statistics(part).area, 0)).toBeCloseTo(1, 12);
  const edges = meshes.flatMap(edgesOnCuts);
  expect(new Set(edges).size).toBeGreaterThan(100);
  for (const edge of new Set(edges)) expect(edges.filter((other) => other === edge)).toHaveLength(2);
});

test('a part is the same after a trip through JSON or to a worker', () => {
  const input = {
    paths: parsePath('M0 0H4A2 2 0 0 1 4 4H0Z'),
    sizes: [{ line: Float64Array.of(1, 1, 2, 3), size: 0.05 }],
    regions: [{ point: [1, 1], label: 3 }],
  };
  for (const part of cutIntoParts(input, { size: 0.2, maxArea: Infinity, parts: 3 }).parts) {
    const stored = readJson(joinChunks(writePart(part)));
    if (stored.kind !== 'input') expect.unreachable();
    const copy = structuredClone(part);
    expect(stored.warnings).toEqual([]);
    expect(mesh(stored.input, stored.options)).toEqual(mesh(copy.input, copy.options));
  }
});

test('what has nothing to refine stays one part', () => {
  for (const input of [SQUARE, { points: [0, 0, 1, 1] }]) {
    const { meshes, joined } = inParts(input, { parts: 4 });
    expect(meshes).toHaveLength(1);
    expect(joined).toEqual(mesh(input));
  }
});

test('minPartSize gives a small mesh fewer parts', () => {
  expect(cutIntoParts(SQUARE, { ...FINE, minPartSize: 3000 }).parts).toHaveLength(2);
});

test('minPartSize leaves a domain whole if its own points make most of the triangles', () => {
  const input = { points: uniformPoints(2000) };
  expect(cutIntoParts(input, FINE).parts).toHaveLength(4);
  expect(cutIntoParts(input, { ...FINE, minPartSize: 1 }).parts).toHaveLength(1);
});

test('a mesh too large for one call can still be cut', () => {
  expect(cutIntoParts(SQUARE, { size: 1e-4, parts: 4 }).parts).toHaveLength(4);
});

test.each<[object, string, RegExp]>([
  [{ size: () => 1 }, 'invalid-option', /`size` is a function.*`sizes`/],
  [{ isBad: () => false }, 'invalid-option', /`isBad` is a function.*refineMesh/],
  [{ onProgress: () => {} }, 'invalid-option', /`onProgress` is a function/],
  [{ parts: 2.5 }, 'invalid-option', /`parts` is 2.5/],
  [{ parts: undefined }, 'invalid-option', /`parts` is undefined/],
  [{ minPartSize: -1 }, 'invalid-option', /minPartSize/],
  [{ minAngle: 70 }, 'invalid-option', /minAngle/],
  [{ part: 2 }, 'unknown-option', /"part"/],
  [{ maxArea: 1e-20 }, 'too-large', /cut more parts/],
])('the options %o are refused', (options, code, message) => {
  expect(() => cutIntoParts(SQUARE, { ...FINE, ...options } as CutOptions)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test('meshes that do not fit are refused', () => {
  const { cutting, meshes } = inParts(SQUARE, FINE);
  const unkept = mesh(cutting.parts[2].input, { minAngle: 30, maxArea: 1e-5 });
  expect(() => joinParts(cutting, meshes.slice(1))).toThrow(/needs 4, one per part/);
  expect(() => joinParts(cutting, meshes.toReversed())).toThrow(/part 0 does not fit/);
  expect(() => joinParts(cutting, meshes.with(2, unkept))).toThrow(
    /part 2 does not fit: an edge of its cuts was split/,
  );
  expect(() => joinParts(cutting, meshes.with(1, {} as Mesh))).toThrow(/meshes\[1\]/);
  expect(() => joinParts(structuredClone(cutting), meshes)).toThrow(/not a copy/);
});
