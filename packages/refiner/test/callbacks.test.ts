import { delaunay, insertPoint, locate } from '@meshwright/cdt';
import { fifoQueue } from '@meshwright/queue';
import { refine } from '@meshwright/refiner';
import { positionsOf, square, uniformPoints } from '@meshwright/test-support';
import { splitEdge, toMesh } from '@meshwright/triangle-edge';
import { storeOf } from '@meshwright/triangle-edge/internal';
import { describe, expect, test } from 'vitest';
import { anglesOf, refined, smallestAngle, wedge } from './refined.js';

const STRIP = [0, 0, 100, 0, 100, 1, 0, 1];
const CLOUD = positionsOf(uniformPoints(30));
const FRAME = square(1.2, -0.1, -0.1);

function expectSkinnyListed(triangulation, minAngle) {
  const mesh = toMesh(triangulation);
  const skinny = new Set(
    anglesOf(mesh).flatMap((angle, corner) => (angle < minAngle - 1e-9 ? [Math.floor(corner / 3)] : [])),
  );
  expect(mesh.report.unmetTriangles).toEqual([...skinny]);
  expect(mesh.report.met).toBe(skinny.size === 0);
  return mesh.report;
}

describe('the report is true', () => {
  test.each([0, 1, 5, 40])('after a callback throws at call %d', (calls) => {
    const triangulation = delaunay(STRIP);
    const isBad = () => calls-- === 0 && JSON.parse('stop');
    expect(() => refine(triangulation, { minAngle: 30, isBad })).toThrow(SyntaxError);
    expect(expectSkinnyListed(triangulation, 30).met).toBe(false);
  });

  test('when a callback threw before it had seen every triangle', () => {
    const triangulation = delaunay(square());
    expect(() => refine(triangulation, { isBad: () => JSON.parse('stop') })).toThrow(SyntaxError);
    expect(toMesh(triangulation).report.met).toBe(false);
  });

  test('inside onProgress', () => {
    const triangulation = delaunay([0, 0, 5000, 0, 5000, 1, 0, 1]);
    const verdicts = [];
    refine(triangulation, { minAngle: 30, onProgress: () => verdicts.push(expectSkinnyListed(triangulation, 30).met) });
    expect(verdicts.slice(0, 2)).toEqual([false, false]);
  });

  test('after edits, and what a corner excused stays excused', () => {
    const triangulation = delaunay(wedge(10));
    const { sharpCorner } = refine(triangulation, { minAngle: 25, maxArea: 1e-3 }).unmet;
    splitEdge(triangulation, locate(triangulation, 0.7, 0.05), 0.01);
    const { unmet } = expectSkinnyListed(triangulation, 25);
    expect(unmet.sharpCorner).toBe(sharpCorner);
    expect(unmet.budget).toBeGreaterThan(0);
  });

  test('after an edit that only isBad objects to', () => {
    const triangulation = delaunay(square());
    refine(triangulation, { isBad: ({ corners }) => corners.some(([x]) => x === 0.3) });
    insertPoint(triangulation, 0.3, 0.4);
    expect(toMesh(triangulation).report.unmetTriangles).toHaveLength(4);
  });
});

describe('a callback', () => {
  test.each(['isBad', 'placement'])('%s may read the triangulation, to no effect', (name) => {
    const meshWith = (look) => {
      const triangulation = delaunay([...FRAME, ...CLOUD]);
      refine(triangulation, { minAngle: 33, [name]: () => void look(triangulation) });
      return toMesh(triangulation);
    };
    expect(meshWith((triangulation) => [locate(triangulation, 0.5, 0.5), toMesh(triangulation)])).toEqual(
      meshWith(() => {}),
    );
  });

  test('may not change it', () => {
    const triangulation = delaunay(STRIP);
    const onProgress = () => insertPoint(triangulation, 5, 0.5);
    expect(() => refine(triangulation, { minAngle: 30, onProgress })).toThrow(
      expect.objectContaining({ code: 'stage-order' }),
    );
    expect(refine(triangulation, { minAngle: 30 }).met).toBe(true);
  });

  test('is told why a triangle is bad', () => {
    const seen = new Set();
    const queue = () => {
      const inner = fifoQueue();
      return {
        push: (id, triangle) => seen.add(triangle.flaws.join()) && inner.push(id, triangle),
        pop: () => inner.pop(),
      };
    };
    refined(FRAME, { minAngle: 25, maxArea: 0.01, isBad: ({ area }) => area > 0.005, queue }, CLOUD);
    expect([...seen].sort()).toEqual(['isBad', 'maxArea', 'minAngle', 'minAngle,isBad', 'minAngle,maxArea']);
  });
});

describe("a placement of the caller's own", () => {
  test('is followed', () => {
    const placement = ({ centroid, flaws }) => (flaws.includes('maxArea') ? centroid : undefined);
    expect(
      refined(
        [
          [0, 0],
          [3, 0],
          [0, 3],
        ],
        { maxArea: 4, placement },
      ).added,
    ).toEqual([1, 1]);
  });

  test.each([
    ['far away', () => [1e6, 1e6]],
    ['nowhere', () => [NaN, 0]],
    ['on a corner', ({ corners }) => corners[0]],
    [
      'beside a corner',
      ({ corners: [a], centroid }) => a.map((value, axis) => value + 1e-3 * (centroid[axis] - value)),
    ],
  ])('%s gives way to the circumcenter', (_, placement) => {
    const options = { minAngle: 25, maxArea: 0.01 };
    expect(refined(FRAME, { ...options, placement }, CLOUD).added).toEqual(
      refined(FRAME, { ...options, placement: 'circumcenter' }, CLOUD).added,
    );
  });

  test('that never converges gives way to the default', () => {
    const placement = ({ corners: [a, b] }) => [
      (a[0] + b[0]) / 2 - 0.87 * (b[1] - a[1]),
      (a[1] + b[1]) / 2 + 0.87 * (b[0] - a[0]),
    ];
    expect(smallestAngle(refined(FRAME, { minAngle: 37, placement }, CLOUD))).toBeGreaterThan(37 - 1e-9);
  });

  test('must return a position', () => {
    expect(() => refine(delaunay(STRIP), { maxArea: 1, placement: () => 5 })).toThrow(
      /What the placement returned is 5/,
    );
  });
});

test('a budget that isBad never reaches changes nothing', () => {
  const options = { minAngle: 30, isBad: ({ area }) => area > 0.01 };
  expect(refined(FRAME, { ...options, maxSteinerPoints: 1e6 }, CLOUD).added).toEqual(
    refined(FRAME, options, CLOUD).added,
  );
});

test('refining again takes no more room', () => {
  const triangulation = delaunay(square());
  const capacities = Array.from({ length: 5 }, () => {
    refine(triangulation, { minAngle: 30, maxArea: 0.001 });
    return storeOf(triangulation).edgeFrom.length;
  });
  expect(new Set(capacities).size).toBe(1);
});

test('beside kept segments, good angles win over an area limit', () => {
  const mesh = refined(square(4), { minAngle: 20, maxArea: 0.1, keepSegments: 'boundary' });
  expect(smallestAngle(mesh)).toBeGreaterThan(20);
  expect(mesh.report.unmet.keptSegment).toBe(mesh.count);
});

test('only the segments listed are kept', () => {
  const { segmentSources } = refined(square(), { maxArea: 0.01, keepSegments: [1, 2] });
  expect([0, 1, 2, 3].map((source) => segmentSources.filter((other) => other === source).length > 1)).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test.each([{ minAngle: 25 }, { minAngle: 35 }, { size: 0.3 }])('heights stay on the surface with %j', (options) => {
  const ridge = [
    [1, 2, 3],
    [3, 2, 3],
  ];
  const mesh = refined(
    square(4).map(([x, y]) => [x, y, 0]),
    { maxArea: 0.05, ...options },
    ridge,
    [0, 1],
  );
  positionsOf(mesh.points).forEach(([x, y], i) => {
    expect(mesh.attributes[i]).toBeCloseTo(3 * Math.min(x, 4 - x, y / 2, (4 - y) / 2), 12);
  });
});

test('a listed segment that does not exist gets a warning', () => {
  const { warnings } = refined(square(), { maxArea: 0.1, keepSegments: [1, 99] }).report;
  expect(warnings).toEqual([{ code: 'unknown-segment', message: expect.stringMatching(/: 99\.$/) }]);
});

test('an async isBad is refused', () => {
  expect(() => refine(delaunay(square()), { isBad: async () => false })).toThrow(/must not be async/);
});
