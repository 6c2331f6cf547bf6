import { ringSegments, seededRandom, square } from '@meshwright/test-support';
import { trials } from '@meshwright/test-support/trials/editing';
import fc from 'fast-check';
import {
  delaunay,
  insertPoint,
  insertSegments,
  locate,
  movePoint,
  removePoint,
  removeSegments,
  fromMesh,
  setAttributes,
  setPointMarker,
  setSegmentMarker,
  toMesh,
  watchChanges,
  circlePath,
  mesh,
  refine,
  removeTriangles,
  setLabel,
  statistics,
  validate,
} from 'meshwright';
import { describe, expect, test } from 'vitest';

const code = (value) => expect.objectContaining({ code: value });

/** As pairs of ids, lower first, in order. */
const piecesOf = (triangulation) =>
  [...triangulation.subsegments()]
    .map((edge) => [triangulation.origin(edge), triangulation.destination(edge)].sort((a, b) => a - b).join('-'))
    .sort();

function areasByLabel(triangulation) {
  const areas = {};
  for (const edge of triangulation.triangles()) {
    const [[ax, ay], [bx, by], [cx, cy]] = ['origin', 'destination', 'apex'].map((corner) =>
      triangulation.position(triangulation[corner](edge)),
    );
    const label = triangulation.label(edge);
    areas[label] = (areas[label] ?? 0) + ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
  }
  return Object.fromEntries(Object.entries(areas).map(([label, area]) => [label, +area.toFixed(9)]));
}

const plate = () => fromMesh(mesh({ rings: [square(8), square(2, 5, 5)] }, { minAngle: 25, maxArea: 3 }));

function addObstacle(triangulation, ring, label) {
  const ids = ring.map(([x, y]) => insertPoint(triangulation, x, y));
  const sides = ringSegments(ids.length).map((i) => ids[i]);
  insertSegments(triangulation, sides);
  const [x, y] = [0, 1].map((axis) => (ring[0][axis] + ring[2][axis]) / 2);
  setLabel(triangulation, triangulation.face(locate(triangulation, x, y)), label);
  return { ids, sides };
}

test.each(Object.keys(trials))('%s agree with a rebuild, and a refused one changes nothing', (family) => {
  const { cases, judge, asTest } = trials[family];
  for (const editCase of fc.sample(cases(), { seed: 1, numRuns: 120 })) {
    expect(judge(editCase), asTest(editCase, family)).toEqual([]);
  }
});

describe('points', () => {
  test('go down to none and come back, with their segments while they are in line', () => {
    const triangulation = delaunay(square());
    for (const id of [0, 1, 2, 3]) removePoint(triangulation, id);
    expect([...triangulation.points()]).toEqual([]);
    const [a, b, c] = [0, 2, 1].map((x) => insertPoint(triangulation, x, 0));
    insertSegments(triangulation, [a, b]);
    expect(insertPoint(triangulation, 1, 0)).toBe(c);
    insertPoint(triangulation, 1, 1);
    expect(piecesOf(triangulation)).toEqual([`${a}-${c}`, `${b}-${c}`]);
    expect(toMesh(triangulation).report.warnings).toEqual([]);
  });

  test('take the attributes of the surface, or of the nearest place on the hull, and keep them when moved', () => {
    const triangulation = delaunay(square(4).map(([x, y]) => [x, y, x + 10 * y]));
    const [inside, outside] = [insertPoint(triangulation, 1, 2), insertPoint(triangulation, 9, 1)];
    movePoint(triangulation, inside, 2, 1);
    movePoint(triangulation, 0, -1, -1);
    expect([inside, outside, 0].map((id) => triangulation.attributes(id))).toEqual([[21], [14], [0]]);
  });

  test('carry the attributes and markers that are set into the mesh', () => {
    const triangulation = delaunay(square(4).map(([x, y]) => [x, y, 0]));
    removePoint(triangulation, insertPoint(triangulation, 3, 3, { marker: 9 }));
    const id = insertPoint(triangulation, 1, 2, { attributes: [5] });
    expect(triangulation.pointMarker(id)).toBe(0);
    setPointMarker(triangulation, id, 7);
    setAttributes(triangulation, 2, [6]);
    const { attributes, pointMarkers } = toMesh(triangulation);
    expect([[...attributes], [...pointMarkers]]).toEqual([
      [0, 0, 6, 0, 5],
      [1, 1, 1, 1, 7],
    ]);
  });

  test.each([
    [(t) => movePoint(t, 0, 1, 1), 'invalid-edit', /point 2 is at \(1, 1\)/],
    [(t) => (removePoint(t, 3), removePoint(t, 3)), 'invalid-index', /removed/],
    [(t) => (removePoint(t, 3), insertSegments(t, [0, 3])), 'invalid-index', /segment 0 is 3/],
    [(t) => insertPoint(t, NaN, 0), 'invalid-coordinate', /x is NaN/],
    [(t) => insertPoint(t, 2, 0, { attributes: [1] }), 'length-mismatch', /needs 0/],
    [(t) => removeSegments(t, [0, 2]), 'invalid-edit', /No segment runs from point 0 to 2/],
    [(t) => setSegmentMarker(t, [...t.triangles()][0], 1), 'invalid-input', /on no segment/],
  ])('mistake %# is named', (edit, expected, message) => {
    expect(() => edit(delaunay(square()))).toThrow(
      expect.objectContaining({ code: expected, message: expect.stringMatching(message) }),
    );
  });
});

describe('segments', () => {
  test('take their crossing with them', () => {
    const triangulation = delaunay(square());
    insertSegments(triangulation, [0, 2, 1, 3]);
    expect(() => removePoint(triangulation, 4)).toThrow(/where segments cross/);
    removeSegments(triangulation, [2, 0]);
    expect(toMesh(triangulation).report.warnings).toEqual([]);
    expect([piecesOf(triangulation), [...triangulation.points()]]).toEqual([['1-3'], [0, 1, 2, 3]]);
  });

  test('that overlap go one at a time', () => {
    const triangulation = delaunay([0, 0, 1, 0, 2, 0, 1, 1]);
    insertSegments(triangulation, [0, 2, 0, 1, 0, 1]);
    removeSegments(triangulation, [0, 2, 0, 1]);
    expect(piecesOf(triangulation)).toEqual(['0-1']);
  });

  test('can lose a stretch, or have one marked', () => {
    const triangulation = delaunay([0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 1, 1, 1, -1]);
    insertSegments(triangulation, [0, 4], { segmentMarkers: [5] });
    removeSegments(triangulation, [2, 1]);
    setSegmentMarker(
      triangulation,
      triangulation.edgesAround(3).find((edge) => triangulation.destination(edge) === 4),
      6,
    );
    expect(piecesOf(triangulation)).toEqual(['0-1', '2-3', '3-4']);
    expect([...triangulation.subsegments()].map((edge) => triangulation.segmentMarker(edge)).sort()).toEqual([5, 5, 6]);
    expect([...toMesh(triangulation).segmentSources]).toEqual([0, 0, 0]);
  });

  test('of a finished mesh go by their ends, and close up where a point on them goes', () => {
    const finished = mesh({ rings: [square(8)], points: [1, 2, 7, 5], segments: [0, 1] }, { maxArea: 1 });
    const triangulation = fromMesh(finished);
    const length = () => [...triangulation.subsegments()].length;
    const before = length();
    const added = [...new Set(finished.segments)].filter((point) => point >= 6);
    for (const point of added) removePoint(triangulation, point);
    expect([before - added.length, length()]).toEqual([5, 5]);
    const again = fromMesh(finished);
    removeSegments(again, [0, 1]);
    expect(toMesh(again).segmentSources).not.toContain(0);
  });
});

describe('after carving', () => {
  test.each([
    [(t) => insertPoint(t, 6, 6), 'outside-domain'],
    [(t) => insertSegments(t, [1, 3, 0, 2]), 'outside-domain'],
    [(t) => removePoint(t, 4), 'invalid-edit'],
    [(t) => movePoint(t, 0, 1, 1.1), 'invalid-edit'],
  ])('edit %# would change the domain, and is refused', (edit, expected) => {
    const triangulation = plate();
    const before = toMesh(triangulation);
    expect(() => edit(triangulation)).toThrow(code(expected));
    expect(toMesh(triangulation)).toEqual(before);
  });

  test('a label follows its border, stays when the segments go, and leaves no trace when it is taken off', () => {
    const triangulation = plate();
    const before = piecesOf(triangulation);
    const { ids, sides } = addObstacle(triangulation, square(1, 1.1, 1.1), 3);
    movePoint(triangulation, ids[2], 4.1, 4.1);
    expect(areasByLabel(triangulation)).toEqual({ 0: 57, 3: 3 });
    expect(() => movePoint(triangulation, ids[2], 0.2, 0.1)).toThrow(/border between labels/);
    removeSegments(triangulation, sides);
    refine(triangulation, { minAngle: 25 });
    expect(areasByLabel(triangulation)).toEqual({ 0: 57, 3: 3 });
    setLabel(triangulation, triangulation.triangles(), 0);
    expect([...triangulation.subsegments()].every((edge) => triangulation.twin(edge) === undefined)).toBe(true);
    expect(piecesOf(triangulation).length).toBeGreaterThanOrEqual(before.length);
    expect(validate(toMesh(triangulation))).toEqual([]);
  });

  test('a point where two parts touch has the edges of both', () => {
    const triangulation = delaunay([...square(2), [1, 1]]);
    removeTriangles(triangulation, [locate(triangulation, 1, 0.1), locate(triangulation, 1, 1.9)]);
    expect(triangulation.edgesAround(4)).toHaveLength(2);
    expect([0.1, 1.9].map((x) => locate(triangulation, x, 1))).not.toContain(undefined);
    expect(statistics(toMesh(triangulation)).segmentCount).toBe(6);
  });

  test('a segment may not cross a curve', () => {
    const triangulation = fromMesh(mesh({ shapes: [4, 2].map((radius) => ({ paths: [circlePath([0, 0], radius)] })) }));
    const ids = [0.1, 3].map((x) => insertPoint(triangulation, x, 0.2));
    expect(() => insertSegments(triangulation, ids)).toThrow(/cross a curve/);
  });

  test('points are found among many holes', () => {
    const holes = Array.from({ length: 100 }, (_, i) => square(0.7, 1 + (i % 10), 1 + Math.floor(i / 10)));
    const triangulation = fromMesh(mesh({ rings: [square(12), ...holes] }));
    const random = seededRandom(1);
    for (let i = 0; i < 3000; i++) {
      const position = [13 * random(), 13 * random()];
      const isInside =
        position.every((value) => value < 12) && !position.every((value) => value > 1 && value < 11 && value % 1 < 0.7);
      expect(locate(triangulation, ...position) !== undefined).toBe(isInside);
      if (isInside && i % 10 === 0) insertPoint(triangulation, ...position);
    }
  });
});

test('ids and triangles are used again, however many edits there are', () => {
  const triangulation = plate();
  const watcher = watchChanges(triangulation);
  let [highestId, highestTriangle] = [0, 0];
  for (let round = 0; round < 1500; round++) {
    const { ids, sides } = addObstacle(triangulation, square(1, 1.01 + round / 1000, 1.013), 3);
    removeSegments(triangulation, sides);
    setLabel(
      triangulation,
      [...triangulation.triangles()].filter((edge) => triangulation.label(edge) === 3),
      0,
    );
    for (const id of ids) removePoint(triangulation, id);
    highestId = Math.max(highestId, ...ids);
    highestTriangle = Math.max(highestTriangle, ...watcher.take().added.map((edge) => triangulation.triangleId(edge)));
  }
  const result = toMesh(triangulation);
  expect(highestId).toBeLessThan(result.points.length / 2 + 8);
  expect(highestTriangle).toBeLessThan(result.labels.length + 40);
  expect([validate(result), piecesOf(triangulation)]).toEqual([[], piecesOf(plate())]);
  expect(result.segmentSources.toSorted()).toEqual(toMesh(plate()).segmentSources.toSorted());
});

test('a callback may read the triangulation without changing the result, and may not edit it', () => {
  const [plain, watched] = [plate(), plate()];
  refine(plain, { maxArea: 0.2, minAngle: 33, isBad: () => false });
  refine(watched, { maxArea: 0.2, minAngle: 33, isBad: ({ centroid }) => (locate(watched, ...centroid), false) });
  expect(toMesh(watched)).toEqual(toMesh(plain));
  expect(() => refine(watched, { isBad: () => insertPoint(watched, 1, 1) < 0 })).toThrow(code('stage-order'));
  expect(watched.position(insertPoint(watched, 1, 1))).toEqual([1, 1]);
});
