import { flipEdge, fromMesh, MeshError, splitEdge, toMesh } from '@meshwright/triangle-edge';
import { describe, expect, test } from 'vitest';

const SQUARE = { points: [0, 0, 1, 0, 1, 1, 0, 1], triangles: [0, 1, 2, 0, 2, 3] };

function edgesOf(triangulation) {
  return [...triangulation.triangles()].flatMap((edge) => [
    edge,
    triangulation.next(edge),
    triangulation.previous(edge),
  ]);
}

function edgeBetween(triangulation, a, b) {
  return edgesOf(triangulation).find(
    (edge) => triangulation.origin(edge) === a && triangulation.destination(edge) === b,
  );
}

function expectConsistent(triangulation) {
  for (const edge of edgesOf(triangulation)) {
    const [a, b, c] = [triangulation.origin(edge), triangulation.destination(edge), triangulation.apex(edge)];
    const [[ax, ay], [bx, by], [cx, cy]] = [a, b, c].map((point) => triangulation.position(point));
    expect((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)).toBeGreaterThan(0);
    expect(triangulation.twin(edge)).toBe(edgeBetween(triangulation, b, a));
  }
}

describe('handles', () => {
  test('go round a triangle and across to its neighbour', () => {
    const triangulation = fromMesh(SQUARE);
    const diagonal = edgeBetween(triangulation, 0, 2);
    expect(triangulation.apex(diagonal)).toBe(3);
    expect(triangulation.apex(triangulation.twin(diagonal))).toBe(1);
    expect(triangulation.next(triangulation.next(diagonal))).toBe(triangulation.previous(diagonal));
    expectConsistent(triangulation);
  });

  test.each([-1, 3, 0.5, 800, undefined, NaN])('%s is refused as an edge', (edge) => {
    expect(() => fromMesh(SQUARE).origin(edge)).toThrow(MeshError);
  });
});

describe('flipEdge', () => {
  test('gives the other diagonal', () => {
    const triangulation = fromMesh(SQUARE);
    const edge = edgeBetween(triangulation, 0, 2);
    flipEdge(triangulation, edge);
    expect([triangulation.origin(edge), triangulation.destination(edge)]).toEqual([1, 3]);
    expectConsistent(triangulation);
  });

  test('refuses a segment and the boundary', () => {
    const triangulation = fromMesh({ ...SQUARE, segments: [0, 2] });
    expect(() => flipEdge(triangulation, edgeBetween(triangulation, 0, 2))).toThrow(/point 0 to 2/);
    expect(() => flipEdge(triangulation, edgeBetween(triangulation, 0, 1))).toThrow(MeshError);
  });
});

describe('splitEdge', () => {
  test.each([
    ['an inner edge', 0, 2, 4],
    ['the boundary', 1, 2, 3],
  ])('divides the triangles on %s', (_, a, b, count) => {
    const triangulation = fromMesh(SQUARE);
    const edge = edgeBetween(triangulation, a, b);
    expect(splitEdge(triangulation, edge)).toBe(triangulation.destination(edge));
    expect([...triangulation.triangles()]).toHaveLength(count);
    expect(toMesh(triangulation).segments).toHaveLength(0);
    expectConsistent(triangulation);
  });

  test('passes on a segment’s direction, source and marker, and interpolates attributes', () => {
    const given = { ...SQUARE, segments: [2, 0], segmentSources: [7], segmentMarkers: [9], attributes: [0, 0, 8, 0] };
    const triangulation = fromMesh(given);
    splitEdge(triangulation, edgeBetween(triangulation, 0, 2), 0.25);
    const mesh = toMesh(triangulation);
    expect([String(mesh.segments.subarray(0, 2)), String(mesh.segments.subarray(2))].sort()).toEqual(['2,4', '4,0']);
    expect([...mesh.segmentSources, ...mesh.segmentMarkers]).toEqual([7, 7, 9, 9]);
    expect([...mesh.pointMarkers]).toEqual([9, 1, 9, 1, 9]);
    expect(mesh.attributes[4]).toBeCloseTo(2, 12);
  });
});

describe('fromMesh and toMesh', () => {
  test('round-trip, with the neighbour opposite each corner', () => {
    const mesh = toMesh(fromMesh(SQUARE));
    expect([...mesh.triangles]).toEqual(SQUARE.triangles);
    expect([...mesh.neighbors]).toEqual([-1, 1, -1, -1, -1, 0]);
    expect(toMesh(fromMesh(structuredClone(mesh)))).toEqual(mesh);
  });

  test('make a border between labels a segment', () => {
    const mesh = toMesh(fromMesh({ ...SQUARE, labels: [2.5, 0] }));
    expect([...mesh.labels]).toEqual([2.5, 0]);
    expect([...mesh.segments].sort()).toEqual([0, 2]);
    expect([...mesh.segmentSources]).toEqual([-1]);
  });

  test.each([
    [null, /The mesh is null/],
    [{ points: [], triangles: { 0: 0 } }, /triangles is an object/],
    [{ ...SQUARE, triangles: [0, 1, 4] }, /triangles\[2\].* is 4/],
    [{ ...SQUARE, triangles: [0, 1, 1] }, /Triangle 0/],
    [{ ...SQUARE, triangles: [0, 1, 2, 0, 1, 3] }, /from point 0 to point 1/],
    [{ ...SQUARE, segments: [1, 3] }, /Segment 0/],
    [{ ...SQUARE, labels: [1] }, /labels has 1 values/],
  ])('refuse %j', (mesh, message) => {
    expect(() => fromMesh(mesh)).toThrow(message);
  });
});
