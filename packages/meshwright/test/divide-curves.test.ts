import { distance, pointOn } from '@meshwright/test-support/curves/true-curves';
import { arcPath, circlePath, divideCurves, ellipsePath, linePath, parsePath, toGraph } from 'meshwright';
import { expect, test } from 'vitest';

const UNIT = circlePath([0, 0], 1);
const at = ({ points }, point) => [points[2 * point], points[2 * point + 1]];
const chordsOf = (graph) =>
  Array.from({ length: graph.segments.length / 2 }, (_, i) =>
    [0, 1].map((end) => at(graph, graph.segments[2 * i + end])),
  );

/** The positions at which more than two different chords meet. */
function junctionsOf(graph) {
  const neighbors = new Map();
  for (const [a, b] of chordsOf(graph).flatMap((ends) => [ends, ends.toReversed()])) {
    neighbors.set(String(a), (neighbors.get(String(a)) ?? new Set()).add(String(b)));
  }
  return [...neighbors].filter(([, { size }]) => size > 2).map(([key]) => key.split(',').map(Number));
}

test.each([
  [undefined, 16],
  [45, 8],
  [10, 36],
  [1, 360],
])('a turn of %s gives a circle %i equal edges', (maxTurn, count) => {
  const lengths = chordsOf(divideCurves({ paths: [circlePath([7, -3], 1)] }, { maxTurn })).map(([a, b]) =>
    distance(a, b),
  );
  expect(lengths).toEqual(Array(count).fill(expect.closeTo(2 * Math.sin(Math.PI / count), 12)));
});

test('each piece ends where its segment does, and turns by no more than it may', () => {
  const graph = divideCurves(
    { paths: [ellipsePath([0, 0], 9, 1), ...parsePath('M0 0C8 4 -4 4 4 0C9 9 2 -9 12 3')] },
    { maxTurn: 15 },
  );
  chordsOf(graph).forEach((chord, segment) => {
    const piece = graph.curves[graph.segmentCurves[segment]];
    expect([piece.points.slice(0, 2), piece.points.slice(-2)]).toEqual(chord);
    const [a, b, c, d] = [0, 1e-4, 1 - 1e-4, 1].map((t) => pointOn(piece, t));
    const cosine = ((b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1])) / distance(a, b) / distance(c, d);
    expect(cosine).toBeGreaterThan(Math.cos((15.001 * Math.PI) / 180));
  });
});

test.each([
  ['cross', [0.7, 0.3], 1, 2],
  ['touch from outside', [1.2, 1.6], 1, 1],
  ['touch from inside', [0.06, 0.08], 0.9, 1],
  ['barely cross', [1.2, 1.6], 1 + 1e-7, 2],
  ['barely miss', [1.2, 1.6], 1 - 1e-7, 0],
])('circles that %s meet on both', (_, center, radius, count) => {
  const junctions = junctionsOf(divideCurves({ paths: [UNIT, circlePath(center, radius)] }));
  expect(junctions.map((point) => [Math.hypot(...point), distance(point, center)])).toEqual(
    Array(count).fill([expect.closeTo(1, 13), expect.closeTo(radius, 13)]),
  );
});

test('a cusp between like curves costs no tiny edges', () => {
  const chords = chordsOf(divideCurves({ paths: [UNIT, circlePath([0.06, 0.08], 0.9)] }));
  expect(Math.min(...chords.map(([a, b]) => distance(a, b)))).toBeGreaterThan(0.02);
});

test('overlapping arcs share their chords, as near ones do within a tolerance', () => {
  for (const [gap, tolerance] of [
    [0, 0],
    [1e-6, 1e-4],
  ]) {
    const graph = divideCurves({ paths: [UNIT, arcPath([0, 0], 1 + gap, 370, 10)] }, { tolerance });
    expect(new Set(chordsOf(graph).flat().map(String)).size).toBe(graph.segments.length / 4);
    expect(graph.segments.length / 4).toBeLessThan(24);
  }
});

test('a line along an axis stays on it where a curve cuts it', () => {
  const junctions = junctionsOf(divideCurves({ paths: [UNIT], points: [-2, 0.3, 2, 0.3], segments: [0, 1] }));
  expect(junctions.map(([, y]) => y)).toEqual([0.3, 0.3]);
});

test('straight paths give the graph of rings', () => {
  const ring = [0, 0, 4, 0, 4, 3];
  const others = { points: [1, 0.5, 2, 0.5], segments: [0, 1] };
  expect(divideCurves({ ...others, paths: [linePath(ring, { closed: true })] })).toEqual(
    toGraph({ ...others, rings: [ring] }),
  );
});

test('open paths come first, and sources count the curves in order', () => {
  const graph = divideCurves({
    paths: [...parsePath('M0 0H9V9Z'), { ...linePath([5, 1, 6, 1, 7, 2]), markers: [7, 8] }],
  });
  expect([graph.looseSegments, [...graph.segmentSources], [...graph.segmentMarkers]]).toEqual([
    2,
    [3, 4, 0, 1, 2],
    [7, 8, 0, 0, 0],
  ]);
  expect(graph.domain.outlines[0].rings).toEqual([[2, 5]]);
});

test.each([
  [{ paths: UNIT }, /paths is an object; it must be a plain array/],
  [{ paths: 'M0 0H1V1Z' }, /parsePath/],
  [{ paths: ['M0 0H1V1Z'] }, /parsePath/],
  [{ paths: [parsePath('M0 0H1V1Z')] }, /spread a list/],
  [{ paths: [{ curves: [{ points: [0, 0, 1] }] }] }, /paths\[0\].curves\[0\].points/],
  [{ paths: [{ curves: [{ points: [0, 0, 1, NaN] }] }] }, /points\[3\] is NaN/],
  [{ paths: [{ curves: [{ points: [0, 0, 1, 1], weights: [1, -1] }] }] }, /weights\[1\] is -1/],
  [{ paths: [{ curves: [{ points: [0, 0, 1, 1] }, { points: [2, 2, 3, 3] }] }] }, /starts at \(2, 2\).*joinPaths/],
  [{ paths: [{ ...UNIT, markers: [1] }] }, /markers has 1 values; it needs 4/],
  [{ shapes: [{ paths: [UNIT], fillRule: 'odd' }] }, /shapes\[0\].fillRule/],
])('names what is wrong with input %#', (input, message) => expect(() => divideCurves(input)).toThrow(message));

test.each([0, 46, NaN, '10'])('refuses a turn of %s', (maxTurn) => {
  expect(() => divideCurves({ paths: [UNIT] }, { maxTurn })).toThrow(/maxTurn/);
});
