import { clean } from '@meshwright/cleaner';
import { coastline, positionsOf } from '@meshwright/test-support';
import { disturbedPartition } from '@meshwright/test-support/shapes/partitions';
import { mesh } from 'meshwright';
import { expect, test } from 'vitest';
import { areasOf, bordersOf, box, cleaned, eulerNumberOf, lines, meshed, times, verticesOf } from './helpers.js';

const simplify = 0.5;
const straight = times(11, (x) => [x, 0]);
const dented = positionsOf([0, 0, 5, -0.4, 10, 0, 10, 10, 0, 10]);

test('a disturbed partition comes back to its corners, with its borders shared', () => {
  const shape = { cells: 3, perSide: 8, jitter: 0.005, isResampled: true };
  const result = meshed({ polygons: disturbedPartition(shape) }, { tolerance: 0.012, simplify: 0.03 });
  expect(new Set(result.triangles).size).toBe(16);
  expect(eulerNumberOf(result)).toBe(1);
  expect(bordersOf(result)).toEqual(
    bordersOf(mesh({ polygons: disturbedPartition({ cells: 3, perSide: 1, jitter: 0 }) })),
  );
});

test('with no tolerance, a border stays shared though only one side has its vertices', () => {
  const polygons = [[[...straight, [10, 5], [0, 5]]], [box(0, -5, 10, 0)]];
  const result = meshed({ polygons }, { simplify });
  expect(new Set(result.triangles).size).toBe(6);
  expect(areasOf(result)).toEqual({ 0: 50, 1: 50 });
});

test('a circle keeps about as few vertices as the distance allows', () => {
  const ring = times(3000, (i) => [Math.cos((i * Math.PI) / 1500), Math.sin((i * Math.PI) / 1500)]);
  const least = Math.PI / Math.acos(1 - 0.01);
  expect(verticesOf(clean({ rings: [ring] }, { simplify: 0.01 })).length).toBeLessThan(1.1 * least);
});

test('a coast needs far fewer triangles', () => {
  const input = { rings: [coastline('Ireland', '50m')] };
  const count = (graph) => mesh(graph, { minAngle: 30 }).labels.length;
  expect(count(cleaned(input, { tolerance: 1, simplify: 5 }))).toBeLessThan(count(input) / 2);
});

test('a line loses its inner vertices, in whatever order and direction its segments come', () => {
  const graph = cleaned({ points: straight.slice(0, 5), segments: [2, 1, 3, 4, 0, 1, 3, 2] }, { simplify });
  expect([...graph.representatives]).toEqual([0, -1, -1, -1, 4]);
  expect([...graph.segments].sort()).toEqual([0, 4]);
  expect(graph.cleaning).toEqual({ mergedPoints: 0, addedPoints: 0, removedPoints: 3, largestMove: 0 });
});

test.each([
  ['a junction', lines(straight, positionsOf([4, 0, 4, 3]))],
  ['the end of a line along it', lines(straight, straight.slice(0, 5))],
  ['a change of marker', { ...lines(straight), segmentMarkers: times(10, (i) => (i < 4 ? 1 : 2)) }],
  [
    'a change of marker on a ring',
    { rings: [[...straight, [5, 9]]], segmentMarkers: times(12, (i) => (i < 4 ? 1 : 2)) },
  ],
  ['a marked point', { ...lines(straight), pointMarkers: times(11, (i) => (i === 4 ? 7 : 0)) }],
  ['a loose point', { ...lines(straight), points: [...straight, [4, 0]] }],
])('%s stays', (_, input) => {
  const onLine = verticesOf(cleaned(input, { simplify })).filter(([, y]) => y === 0);
  expect(onLine.map(([x]) => x).sort((a, b) => a - b)).toEqual([0, 4, 10]);
});

test.each([
  ['nothing', {}, 4],
  ['a point', { points: [5, -0.2] }, 6],
  ['a region point', { regions: [{ point: [5, -0.2], label: 1 }] }, 5],
  ['a point that would be too near', { points: [5, 0.04] }, 6],
])('a dent with %s in it', (_, more, count) => {
  expect(verticesOf(cleaned({ rings: [dented], ...more }, { tolerance: 0.1, simplify }))).toHaveLength(count);
});

test('no ring collapses, however large the distance', () => {
  const island = times(12, (i) => [Math.cos(i / 2), Math.sin(i / 2)]);
  const lens = [1, -1].map((side) => [positionsOf([5, 0, 7, side, 9, 0])]);
  const areas = areasOf(meshed({ polygons: [[island], ...lens] }, { simplify: 100 }));
  expect(Object.keys(areas)).toEqual(['0', '1', '2']);
});
