import { delaunay, insertSegments } from '@meshwright/cdt';
import { faultsOf, seededRandom, uniformPoints } from '@meshwright/test-support';
import { flipEdge, toMesh } from '@meshwright/triangle-edge';
import { expect, test } from 'vitest';

/** Meshes the segments inside a frame, so that the judge expects nothing to be carved. */
function constrained(inner, innerSegments, [x, y] = [0, 0]) {
  const n = inner.length / 2;
  const points = [...inner, -20, -20, 20, -20, 20, 20, -20, 20].map((value, i) => value + (i % 2 ? y : x));
  const segments = [...innerSegments, n, n + 1, n + 1, n + 2, n + 2, n + 3, n + 3, n];
  const triangulation = delaunay(points);
  insertSegments(triangulation, segments);
  const mesh = toMesh(triangulation);
  expect(faultsOf({ points, segments }, {}, mesh)).toEqual([]);
  return mesh;
}

const piecesOf = (mesh, source) =>
  [...mesh.segmentSources]
    .flatMap((s, i) => (s === source ? [`${mesh.segments[2 * i]}>${mesh.segments[2 * i + 1]}`] : []))
    .sort();

test('a long segment through many triangles becomes one edge', () => {
  expect(piecesOf(constrained([-0.1, 0.5, 1.1, 0.51, ...uniformPoints(600)], [0, 1]), 0)).toEqual(['0>1']);
});

test.each([[[]], [[2, 3]]])('an edge may dangle into the cavity (other segments: %j)', (others) => {
  // Every triangle around point 2 is crossed by the segment.
  const mesh = constrained([-10, 0, 10, 0, 0, 0.1, 0, 1, -1, -0.1, 1, -0.1], [...others, 0, 1]);
  expect(piecesOf(mesh, others.length / 2)).toEqual(['0>1']);
});

test('a vertex within rounding of a segment splits it, and one farther off does not', () => {
  expect(piecesOf(constrained([3, 3, 0, 0, 1, 1], [0, 1]), 0)).toEqual(['0>2', '2>1']);
  expect(piecesOf(constrained([3, 3, 0, 0, 1, 1 + Number.EPSILON], [0, 1]), 0)).toEqual(['0>2', '2>1']);
  expect(piecesOf(constrained([3, 3, 0, 0, 1, 1 + 1e-12], [0, 1]), 0)).toEqual(['0>1']);
});

test('a T-junction stays closed when a crossing bends its bar', () => {
  const random = seededRandom(5);
  for (let i = 0; i < 40; i++) {
    const points = [0, 0, 9, 3, 6, 2, 6, 7, 1 + random(), -2, 2 + random(), 5];
    for (const segments of [
      [4, 5, 0, 1, 2, 3],
      [0, 1, 2, 3, 4, 5],
    ]) {
      expect(piecesOf(constrained(points, segments), segments.indexOf(0) / 2)).toContain('2>1');
    }
  }
});

test('overlapping segments share an edge, which takes after the first', () => {
  const mesh = constrained([0, 0, 1, 0, 2, 0, 3, 0], [2, 0, 1, 3, 0, 2]);
  expect([0, 1, 2].map((source) => piecesOf(mesh, source))).toEqual([['1>0', '2>1'], ['2>3'], []]);
});

test.each([[[0, 0]], [[4.4e5, 6.3e6]]])('many segments through one point near %j meet at one vertex', (offset) => {
  const ends = Array.from({ length: 12 }, (_, i) => [Math.cos(i / 4), Math.sin(i / 4)]);
  const points = ends.flatMap(([x, y]) => [0.1 + x, 0.3 + y, 0.1 - 2 * x, 0.3 - 2 * y]);
  const { report } = constrained(
    points,
    Array.from({ length: 24 }, (_, i) => i),
    offset,
  );
  expect(report.steinerPoints).toBe(1);
  expect(report.warnings.map(({ code }) => code)).toEqual(['crossing-segments']);
});

test.each([1e-3, 1e-7, 1e-8, 1e-9])('a bundle of segments %d wide at map coordinates is resolved', (width) => {
  const random = seededRandom(3);
  const points = Array.from({ length: 40 }, (_, i) =>
    i % 2 ? [9, 3 + width * random()] : [0, width * random()],
  ).flat();
  const mesh = constrained(
    points,
    Array.from({ length: 40 }, (_, i) => i),
    [4.4e5, 6.3e6],
  );
  expect(mesh.report.steinerPoints).toBeLessThanOrEqual((20 * 19) / 2);
});

test('a second call numbers its segments on, and an edit by hand is made Delaunay again', () => {
  const points = [0, 0, 4, 0, 2, 1, 2, -1];
  const triangulation = delaunay(points);
  const before = toMesh(triangulation);
  const [first] = triangulation.triangles();
  const inner = [first, triangulation.next(first), triangulation.previous(first)].find(
    (edge) => triangulation.twin(edge) !== undefined,
  );
  flipEdge(triangulation, inner);
  insertSegments(triangulation, [0, 3, 3, 1]);
  insertSegments(triangulation, [1, 2, 2, 0], { segmentMarkers: [5, 6] });
  const mesh = toMesh(triangulation);
  expect([...mesh.triangles].sort()).toEqual([...before.triangles].sort());
  expect([...mesh.segmentSources, ...mesh.segmentMarkers]).toEqual([0, 1, 2, 3, 1, 1, 5, 6]);
});

test('it guards its own input', () => {
  expect(() => insertSegments(delaunay([0, 0, 1, 0, 0, 1]), [[0, 3]])).toThrow(/segments\[0\]\[1\] is 3/);
  expect(() => insertSegments({}, [])).toThrow(/delaunay\(\)/);
});
