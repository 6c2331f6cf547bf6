import { clean } from '@meshwright/cleaner';
import { positionsOf, seededRandom } from '@meshwright/test-support';
import { disturbedPartition } from '@meshwright/test-support/shapes/partitions';
import { mesh, toGraph } from 'meshwright';
import { describe, expect, test } from 'vitest';
import {
  areasOf,
  bordersOf,
  box,
  cleaned,
  codesOf,
  eulerNumberOf,
  lines,
  meshed,
  times,
  verticesOf,
} from './helpers.js';

const tolerance = 0.1;

describe('a partition whose polygons were each disturbed', () => {
  const cases = [false, true].flatMap((isResampled) => [3, 12, 60].map((perSide) => ({ isResampled, perSide })));
  test.each(cases)('gets its topology back: %o', (shape) => {
    for (let seed = 1; seed <= 20; seed++) {
      const exact = mesh({ polygons: disturbedPartition({ cells: 3, perSide: 1, jitter: 0, seed }) });
      const polygons = disturbedPartition({ cells: 3, jitter: 0.0075, seed, ...shape });
      const result = mesh({ polygons }, { tolerance: 0.03 });
      expect(eulerNumberOf(result)).toBe(1);
      // Noise between points that are closer than the tolerance can hide a corner, so that a junction becomes two.
      const isDense = shape.perSide * 0.03 > 1;
      expect(bordersOf(result)).toEqual(isDense ? expect.arrayContaining(bordersOf(exact)) : bordersOf(exact));
      for (const [label, area] of Object.entries(areasOf(exact))) expect(areasOf(result)[label]).toBeCloseTo(area, 1);
      expect(codesOf(result.report)).toEqual([]);
    }
  });

  test('gets its vertices back', () => {
    const graph = cleaned(
      { polygons: disturbedPartition({ cells: 3, perSide: 5, jitter: 0.01 }) },
      { tolerance: 0.03 },
    );
    expect(verticesOf(graph)).toHaveLength(16 + 24 * 4);
    expect(graph.cleaning).toMatchObject({ mergedPoints: 9 * 20 - 112, addedPoints: 0, removedPoints: 0 });
  });
});

describe('near misses', () => {
  test.each([0.095, 0.03, 1e-9, -1e-9, -0.03, -0.095])('blocks with a gap of %d share a border', (gap) => {
    const result = meshed({ polygons: [[box(0, 0, 2, 3)], [box(2 + gap, 1, 4, 2)]] }, { tolerance });
    expect(bordersOf(result)).toEqual(['0,1']);
    expect(eulerNumberOf(result)).toBe(1);
    expect(new Set(result.triangles).size).toBe(8);
    expect(result.report.cleaning.largestMove).toBeCloseTo(Math.abs(gap), 12);
  });

  test.each([0.01, 0.04, 0.07])('borders almost a tolerance apart close, with points about every %d', (step) => {
    const random = seededRandom(1);
    const side = (y, back) => [
      [0, y],
      ...times(200, (i) => [step * (i + 0.5 + random() / 2), y]),
      [201 * step, y],
      [0, back],
    ];
    const result = meshed({ polygons: [[side(0, -5)], [side(0.097, 5)]] }, { tolerance });
    expect(bordersOf(result)).toEqual(['0,1']);
    expect(eulerNumberOf(result)).toBe(1);
  });

  test('a gap wider than the tolerance stays', () => {
    const graph = cleaned({ rings: [box(0, 0, 2, 3), box(2.105, 1, 4, 2)] }, { tolerance });
    expect(graph.cleaning.largestMove).toBe(0);
  });

  test.each([0.09, -0.09])('a line that is %d short of the outline divides the domain', (gap) => {
    const wall = lines(positionsOf([2, gap, 2, 2 - gap]));
    const regions = [1, 3].map((x) => ({ point: [x, 1], label: x }));
    const result = meshed({ ...wall, rings: [box(0, 0, 4, 2)], regions }, { tolerance });
    expect(bordersOf(result)).toEqual(['1,3']);
    expect(result.points).toHaveLength(12);
    expect(codesOf(result.report)).toEqual([]);
  });

  test('strokes that miss and overshoot each other enclose an area', () => {
    const strokes = [
      [0.02, 0, 3, 0],
      [3.03, -0.04, 3, 2.05],
      [2.96, 2, 0, 2],
      [0, 1.95, 0, 0.05],
    ];
    const result = meshed(lines(...strokes.map(positionsOf)), { tolerance });
    expect(result.labels).toHaveLength(2);
    expect(areasOf(result)[0]).toBeCloseTo(6, 0);
  });

  test('a point just outside the outline is on it', () => {
    const result = meshed({ points: [[1, -0.08]], rings: [box(0, 0, 2, 2)] }, { tolerance });
    expect(result.segments).toContain(0);
    expect(result.triangles).toContain(0);
  });

  test('a short spit leaves no whisker, and a slit that was given stays', () => {
    const spit = (width) => ({ rings: [positionsOf([0, 0, 1, 0, 1, 0.15, 1 + width, 0, 2, 0, 2, 2, 0, 2])] });
    expect([...cleaned(spit(0.05), { tolerance }).representatives]).toEqual([0, 3, 3, 3, 4, 5, 6]);
    expect([...cleaned(spit(0), { tolerance }).representatives]).toEqual([0, 1, 2, 1, 4, 5, 6]);
  });

  test('a crossing gets a point, with the attributes of the first segment', () => {
    const cross = lines(
      [
        [0, 1, 0],
        [4, 1, 8],
      ],
      [
        [1, 0, 5],
        [1, 3, 5],
      ],
    );
    const graph = cleaned({ ...cross, segmentMarkers: [7, 9] }, { tolerance });
    expect([...graph.points.slice(8), graph.attributes[4]]).toEqual([1, 1, 2]);
    expect([...graph.segments]).toEqual([0, 4, 4, 1, 2, 4, 4, 3]);
    expect([...graph.segmentSources]).toEqual([0, 0, 1, 1]);
    expect([...graph.segmentMarkers]).toEqual([7, 7, 9, 9]);
  });

  test('lines that almost meet in a point share one', () => {
    const random = seededRandom(1);
    const spoke = (i) => [1, -1].map((r) => [r * Math.cos(i / 130) + 1e-4 * random(), r * Math.sin(i / 130)]);
    const graph = clean(lines(...times(400, spoke)), { tolerance: 0.002 });
    expect(graph.cleaning.addedPoints).toBe(1);
    expect(graph.segments).toHaveLength(4 * 400);
  });

  test('crossings are found among many slanting lines and in a fan', () => {
    const hatch = times(150, (i) => positionsOf([i, -i, i + 200, 200 - i]));
    const fan = times(150, (i) => positionsOf([0, 0, 100, 3 * i - 200]));
    const across = positionsOf([50.5, 120, 50.5, -260]);
    expect(cleaned(lines(...hatch, across), { tolerance }).cleaning.addedPoints).toBe(51);
    expect(cleaned(lines(...fan, positionsOf([50, 130, 50.1, -110])), { tolerance: 1e-10 }).cleaning.addedPoints).toBe(
      150,
    );
  });
});

describe('which point stays', () => {
  test('a loose point before a corner, which passes its marker on', () => {
    const input = { points: [[0.03, 0.03]], rings: [box(0, 0, 1, 1)], pointMarkers: [0, 6, 0, 0, 0] };
    const graph = cleaned(input, { tolerance });
    expect([...graph.representatives]).toEqual([0, 0, 2, 3, 4]);
    expect(graph.pointMarkers[0]).toBe(6);
  });

  test('a corner before the points along its sides, also at a repeated start', () => {
    const side = times(100, (i) => i / 100);
    const ring = [
      ...side.map((s) => [s, 0]),
      ...side.map((s) => [1, s]),
      [1, 1],
      ...side.map((s) => [0, 1 - s]),
      [0, 0],
    ];
    const vertices = verticesOf(cleaned({ rings: [ring] }, { tolerance }));
    expect(vertices).toEqual(expect.arrayContaining(positionsOf([0, 0, 1, 0, 1, 1, 0, 1])));
  });

  test('a corner before the noise beside it', () => {
    const noise = times(40, (i) => [1 - i / 40, 0.02 * (i % 2)]);
    const graph = cleaned({ rings: [[...noise, [0, 0], [0, 1]]] }, { tolerance });
    expect(verticesOf(graph).filter(([x, y]) => Math.hypot(x, y) < 0.03)).toHaveLength(1);
  });

  test('a chain of close points is thinned, and does not collapse', () => {
    const graph = cleaned(lines(times(1001, (i) => [i / 100, 0])), { tolerance });
    expect(verticesOf(graph).length).toBeGreaterThan(80);
    expect(graph.segments).toHaveLength(2 * (verticesOf(graph).length - 1));
  });

  test('where region borders cross, the point lies on the surface of the others', () => {
    const regions = [box(1, 1, 3, 3), box(2, 2, 3.5, 4.05)].map((ring, label) => ({ polygon: [ring], label }));
    const result = meshed({ rings: [box(0, 0, 4, 4).map(([x, y]) => [x, y, 7 + x])], regions }, { tolerance });
    expect(result.report.cleaning.addedPoints).toBe(4);
    for (const point of result.triangles) expect(result.attributes[point]).toBeCloseTo(7 + result.points[2 * point], 9);
  });

  test('an outline does not bend to a region', () => {
    const zone = positionsOf([-0.04, 0.03, 1, -0.07, 2, 0.08, 2, 2.05, 1, 1.94, 0.06, 2]);
    const input = { rings: [box(0, 0, 4, 2)], regions: [{ polygon: [zone], label: 5 }] };
    expect(areasOf(meshed(input, { tolerance }))).toEqual({ 0: 4, 5: 4 });
  });
});

test('a line does not drift along a bump of points, each just within reach of the last bend', () => {
  const bump = [];
  const raise = (from, to, depth) => {
    const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2 + 0.45];
    bump.push(middle);
    if (depth > 0) {
      [
        [from, middle],
        [middle, to],
      ].forEach((half) => raise(...half, depth - 1));
    }
  };
  raise([0, 0], [4096, 0], 7);
  const graph = cleaned({ points: [[0, 0], [4096, 0], ...bump], segments: [0, 1] }, { tolerance: 1 });
  expect(Math.max(...bump.map(([, y]) => y))).toBeGreaterThan(2.3);
  expect(graph.cleaning.largestMove).toBeLessThanOrEqual(2);
});

describe('the options', () => {
  const input = { rings: [box(0, 0, 1, 1)] };

  test('without them, a graph comes back as it is', () => {
    const graph = toGraph(input);
    expect(clean(graph)).toBe(graph);
    expect(clean(graph, { tolerance: 0, simplify: 0 })).toBe(graph);
    expect(clean(input)).toEqual(graph);
  });

  test.each([-1, NaN, Infinity, '1', null])('%s is refused', (value) => {
    expect(() => clean(input, { tolerance: value })).toThrow(/^tolerance is .*finite distance/);
    expect(() => clean(input, { simplify: value })).toThrow(/^simplify is .*finite distance/);
  });

  test('a misspelt one is refused', () => {
    expect(() => clean(input, { tolerence: 1 })).toThrow(/Unknown option "tolerence"/);
  });

  test.each([
    [{ points: Float64Array.of(0, 0, 1, 0, 1, NaN, 0, 1) }, /y of point 2/],
    [{ segments: [0, 1, 1, 2, 2, 3, 3, 9] }, /is 9/],
    [{ segments: [0, 1] }, /range/],
    [{ representatives: Int32Array.of(0, 0, 2, 3) }, /stands for itself/],
  ])('a broken graph is refused: %#', (change, message) => {
    expect(() => clean({ ...toGraph(input), ...change }, { tolerance })).toThrow(message);
  });

  test('a tolerance below rounding is raised, with a warning', () => {
    expect(codesOf(cleaned(input, { tolerance: 1e-300 }))).toEqual(['tolerance-too-small']);
  });

  test('a second cleaning still refers to the first input', () => {
    const once = clean(lines(positionsOf([0, 0, 0.05, 0, 0.5, 0, 4, 0])), { tolerance });
    const twice = clean(once, { tolerance: 1 });
    expect([...twice.representatives]).toEqual([0, 0, 0, 3]);
    expect([...twice.segmentSources]).toEqual([2]);
    expect(twice.cleaning.mergedPoints).toBe(2);
  });
});
