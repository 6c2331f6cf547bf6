import { delaunay } from '@meshwright/cdt';
import { fifoQueue } from '@meshwright/queue';
import { refine } from '@meshwright/refiner';
import { positionsOf, square, uniformPoints } from '@meshwright/test-support';
import { toMesh } from '@meshwright/triangle-edge';
import { describe, expect, test } from 'vitest';
import { refined, smallestAngle } from './refined.js';

const FRAME = square(1.2, -0.1, -0.1);
const CLOUD = positionsOf(uniformPoints(30));
const onlyReason = ({ report }) =>
  Object.keys(report.unmet)
    .filter((reason) => report.unmet[reason] > 0)
    .join();

describe('refinement ends and says why', () => {
  test.each([
    [45, {}, 40],
    [59, {}, 40],
    [45, { queue: fifoQueue }, 35],
    [40, { placement: 'off-center' }, 33],
    [59, { placement: 'circumcenter' }, 30],
  ])('at %d° with %j it falls back on a reachable angle', (minAngle, options, reachable) => {
    const mesh = refined(FRAME, { minAngle, ...options }, CLOUD);
    expect(onlyReason(mesh)).toBe('notConverging');
    expect(smallestAngle(mesh)).toBeGreaterThanOrEqual(reachable - 1e-9);
    expect(mesh.count).toBeLessThan(5000);
  });

  test.each([
    [
      [0.5, 0.5],
      [0.5, 0.5 + Number.EPSILON],
    ],
    [
      [0, 0],
      [Number.MIN_VALUE, 0],
    ],
  ])('at points a rounding step apart', (a, b) => {
    const mesh = refined(FRAME, { minAngle: 30 }, [a, b]);
    expect(onlyReason(mesh)).toBe('precision');
    expect(mesh.count).toBeLessThan(5000);
  });

  test.each([{ minAngle: 30 }, { maxEdgeLength: 0.2 }, { conforming: true }])('at kept segments with %j', (bounds) => {
    const mesh = refined(square(), { ...bounds, keepSegments: 'boundary' }, [[0.5, 0.01]]);
    expect(onlyReason(mesh)).toBe('keptSegment');
    expect(mesh.segments).toHaveLength(8);
  });

  test('but meets an area bound even between kept segments', () => {
    expect(
      refined(
        square(),
        { maxArea: 0.003, keepSegments: 'all' },
        [
          [0.2, 0.2],
          [0.8, 0.7],
        ],
        [0, 1],
      ).report.met,
    ).toBe(true);
  });

  test('keeping the boundary still lets inner segments split', () => {
    const { segmentSources } = refined(
      square(),
      { maxArea: 0.003, keepSegments: 'boundary' },
      [
        [0.2, 0.2],
        [0.8, 0.7],
      ],
      [0, 1],
    );
    expect(segmentSources.filter((source) => source < 4)).toHaveLength(4);
    expect(segmentSources.length).toBeGreaterThan(8);
  });

  test.each([0, 1, 50])('at a budget of %d', (maxSteinerPoints) => {
    const mesh = refined(FRAME, { minAngle: 30, maxArea: 1e-20, maxSteinerPoints }, CLOUD);
    expect(onlyReason(mesh)).toBe('budget');
    expect(mesh.report.steinerPoints).toBe(maxSteinerPoints);
  });

  test.each([{ maxArea: 1e-5 }, { isBad: () => true }])('a tight budget is spread over the domain (%o)', (bounds) => {
    const { points } = refined(square(), { ...bounds, minAngle: 25, maxSteinerPoints: 400 });
    const cells = positionsOf(points).map(([x, y]) => [x, y].map((value) => Math.min(7, Math.floor(8 * value))).join());
    expect(new Set(cells).size).toBe(64);
  });

  test('but a budget that is just enough is no failure', () => {
    const { steinerPoints } = refined(FRAME, { minAngle: 25 }, CLOUD).report;
    expect(refined(FRAME, { minAngle: 25, maxSteinerPoints: steinerPoints }, CLOUD).report.met).toBe(true);
  });

  test('when onProgress returns false', () => {
    const seen = [];
    const triangulation = delaunay(FRAME);
    const report = refine(triangulation, { maxArea: 1e-6, onProgress: (progress) => seen.push(progress) < 2 });
    expect(onlyReason({ report })).toBe('budget');
    expect(seen).toHaveLength(2);
    expect(seen[1]).toMatchObject({
      steinerPoints: report.steinerPoints,
      triangles: toMesh(triangulation).labels.length,
    });
  });
});

describe('refine guards its entry', () => {
  const stack = (pop) => () => {
    const ids = [];
    return { push: (id) => ids.push(id), pop: () => pop(ids) };
  };

  test.each([
    [{ minangle: 20 }, 'unknown-option', /"minangle"/],
    [{ minAngle: 60 }, 'invalid-option', /minAngle is 60/],
    [{ maxArea: 0 }, 'invalid-option', /maxArea is 0/],
    [{ maxSteinerPoints: 1.5 }, 'invalid-option', /maxSteinerPoints is 1.5/],
    [{ placement: 'best' }, 'invalid-option', /placement is "best"/],
    [{ maxEdgeLength: () => NaN }, 'invalid-option', /maxEdgeLength\(.*\) is NaN/],
    [{ maxArea: 1e-12 }, 'too-large', /maxArea/],
    [{ maxEdgeLength: 1e-6 }, 'too-large', /maxEdgeLength/],
    [{ maxEdgeLength: () => 1e-6 }, 'too-large', /maxEdgeLength/],
    [{ maxArea: 0.1, queue: () => ({}) }, 'invalid-queue', /push and pop/],
    [{ maxArea: 0.1, queue: stack(() => 12345) }, 'invalid-queue', /12345/],
    [{ maxArea: 0.1, queue: stack(() => undefined) }, 'invalid-queue', /ran empty/],
  ])('%o', (options, code, message) => {
    const error = expect.objectContaining({ name: 'MeshError', code, message: expect.stringMatching(message) });
    expect(() => refine(delaunay(FRAME), options)).toThrow(error);
  });

  test.each(['isBad', 'onProgress', 'maxEdgeLength', 'queue'])('an exception from %s passes through', (name) => {
    const thrown = { mine: true };
    const thrower = () => {
      throw thrown;
    };
    expect.assertions(1);
    try {
      refine(delaunay([...FRAME, ...CLOUD]), { minAngle: 30, [name]: thrower });
    } catch (error) {
      expect(error).toBe(thrown);
    }
  });
});
