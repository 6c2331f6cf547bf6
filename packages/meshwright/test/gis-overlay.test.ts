import {
  circlePath,
  createLocator,
  linePath,
  type Mesh,
  mesh,
  type MeshInput,
  type MeshOptions,
  parsePath,
  statistics,
  validate,
} from 'meshwright';
import { meshLayers, readLayer } from 'meshwright/gis';
import { describe, expect, it } from 'vitest';

const pairs = (xy: number[]) => Array.from({ length: xy.length / 2 }, (_, i) => xy.slice(2 * i, 2 * i + 2));
const layerOf = (...geometries: [type: string, coordinates: unknown][]) => {
  const features = geometries.map(([type, coordinates]) => ({
    type: 'Feature',
    properties: { id: 5 },
    geometry: { type, coordinates },
  }));
  return readLayer(JSON.stringify({ type: 'FeatureCollection', features }), { fileName: 'layer.geojson' });
};
const parsed = (input: MeshInput, options = {}) => ({ kind: 'input' as const, input, options, warnings: [] });
const codes = ({ report }: Mesh) => report.warnings.map(({ code }) => code).sort();

function areasByLabel({ points, triangles, labels }: Mesh): Record<number, number> {
  const areaOf = (label: number) =>
    statistics({ points, triangles: triangles.filter((_, corner) => labels[Math.floor(corner / 3)] === label) }).area;
  return Object.fromEntries([...new Set(labels)].map((label) => [label, areaOf(label)]));
}

const square = [0, 0, 10, 0, 10, 10, 0, 10];
const inner = [3, 3, 7, 3, 7, 7, 3, 7];
const loop = [0, 1, 1, 2, 2, 3, 3, 0];
const notched = [0, 0, 10, 0, 10, 10, 5, 4, 0, 10];
const disc = circlePath([5, 5], 5);
const pond = { ...circlePath([5, 5], 2), closed: false };
const seeds = [
  { point: [5, 4], label: 7, maxArea: 0.02 },
  { point: [5, 1], label: 8 },
];

/** They cross everything, reach outside, enclose an area there, and run along a border. */
const lines = [
  await layerOf(
    ['LineString', pairs([-0.4, 4.6, 10.4, 4.6, 10.4, 6.1, -0.4, 6.1])],
    ['LineString', pairs([5.5, -0.4, 5.5, 10.4])],
    ['LineString', pairs([3, 3, 3, 7])],
    ['MultiPoint', pairs([10.3, 1, 2, 2.5])],
  ),
];

const DOMAINS: [string, MeshInput, MeshOptions?][] = [
  ['the hull of a polygon', { polygons: [[notched]], polygonLabels: [3] }, { convexHull: true }],
  [
    'the hull of rings, with a hole point',
    { rings: [notched, [6, 1, 8, 1, 8, 5]], holes: [7.5, 2] },
    { convexHull: true },
  ],
  [
    'the hull of curves',
    { shapes: [{ paths: [circlePath([3, 3], 3)], label: 4 }], points: [10, 9] },
    { convexHull: true },
  ],
  [
    'a hull, with a hidden polygon and points just outside',
    { polygons: [[inner], [square]], holes: [10.1, 5], regions: [1, 2].map((label) => ({ point: [10.2, 5], label })) },
    { convexHull: true },
  ],
  ['a hole point in rings', { rings: [square], points: inner, segments: loop, holes: [4, 4] }],
  ['a hole point in polygons', { polygons: [[square], [inner]], polygonLabels: [2, 3], holes: [4, 4] }],
  ['a hole point in curves', { paths: [disc, pond], holes: [5, 4] }],
  ['region points in curves', { paths: [disc, pond], regions: seeds }],
  ['region points in rings', { rings: [square], points: inner, segments: loop, regions: seeds }],
  ['open paths', { paths: [{ ...disc, closed: false }, linePath(pairs([4, 1, 6, 1]))] }],
  ['a region point on a line', { rings: [square], regions: [{ point: [5.5, 2], label: 7 }] }],
  ['a region point in the hull of points', { points: square, regions: [seeds[0]] }],
  ['two points in one region', { rings: [square], regions: [seeds[1], { point: [8, 8], label: 9 }] }],
  ['points that miss', { rings: [square], holes: [20, 20], regions: [{ point: [30, 30], label: 9 }] }],
  ['a hole that touches the outline', { paths: parsePath('M0 0H10V10H0Z M0 5L6 2V8Z'), regions: [seeds[1]] }],
];

describe.each([{}, { tolerance: 0.02, simplify: 0.001 }, { size: 0.6 }])('lines, with %o,', (more) => {
  it.each(DOMAINS)('change no area, label or warning of %s', async (_, input, choices) => {
    const options = { ...choices, ...more, maxTurn: 3 };
    const alone = mesh(input, options);
    const { mesh: result } = await meshLayers({ domain: parsed(input), lines }, { ...options, markerBy: 'id' });
    expect([validate(result), codes(result)]).toEqual([[], codes(alone)]);
    expect(result.report.unmetTriangles).toHaveLength(result.report.unmet.sharpCorner);
    const digits = 'tolerance' in more ? 0 : 1;
    const expected = Object.entries(areasByLabel(alone)).map(([label, area]) => [label, expect.closeTo(area, digits)]);
    expect(Object.entries(areasByLabel(result))).toEqual(expected);
    expect(result.segmentMarkers).toContain(5);
    expect(Boolean(result.report.cleaning)).toBe('tolerance' in more);
  });
});

describe('lines', () => {
  it('leave the area limit of a region on both their sides, and its curves round', async () => {
    const { mesh: result } = await meshLayers({ domain: parsed({ paths: [disc, pond], regions: seeds }), lines });
    const area = areasByLabel(result)[7];
    expect(area).toBeCloseTo(4 * Math.PI, 1);
    expect(result.labels.filter((label) => label === 7).length).toBeGreaterThan(area / 0.02);
  });

  it('do not enlarge the hull of a layer of polygons, and give it their heights', async () => {
    const domain = await layerOf(['Polygon', [pairs(notched).map((position) => [...position, 1])]]);
    const ridge = await layerOf(['LineString', pairs([-0.4, 2, 10.4, 2]).map((position) => [...position, 9])]);
    const { mesh: result } = await meshLayers({ domain, lines: [ridge] }, { convexHull: true });
    expect(statistics(result).area).toBeCloseTo(100);
    expect(createLocator(result).interpolate(5, 2)?.[0]).toBeCloseTo(9);
  });

  it('leave a terrain its hole and its bound', async () => {
    const rows = Array.from({ length: 11 }, () => Array.from({ length: 11 }, (_, x) => x * x).join(' '));
    const heights = await readLayer(`ncols 11 nrows 11 xllcenter 0 yllcenter 0 cellsize 1\n${rows.join('\n')}`);
    const domain = parsed({ rings: [square], points: inner, segments: loop, holes: [4, 4] });
    const { mesh: result } = await meshLayers({ domain, lines, heights }, { maxError: 0.1 });
    expect([statistics(result).area, result.report.met]).toEqual([expect.closeTo(84), true]);
    expect(createLocator(result).interpolate(8, 2)?.[0]).toBeCloseTo(64, 0);
  });

  it('make no domain of points in a row', async () => {
    const domain = await layerOf(['MultiPoint', pairs([0, 0, 5, 5, 9, 9])]);
    await expect(meshLayers({ domain, lines })).rejects.toThrow(/encloses nothing/);
  });

  it('leave the segments their numbers', async () => {
    const domain = parsed({ points: square, segments: loop, regions: [seeds[1]] });
    const { mesh: result } = await meshLayers({ domain, lines }, { maxEdgeLength: 1, keepSegments: [2, 99] });
    const pieces = (segment: number) => result.segmentSources.filter((source) => source === segment).length;
    expect([pieces(0) >= 10, pieces(2), codes(result)]).toEqual([true, 2, ['unknown-segment']]);
  });

  it('keep the curves of a stored outline on their edges', async () => {
    const arc = { points: [10, 0, 11, 5, 10, 10] };
    const domain = parsed({ rings: [square], curves: [arc], segmentCurves: [-1, 0, -1, -1] });
    const road = await layerOf(['LineString', pairs([2, 2, 3, 3])]);
    const { mesh: result } = await meshLayers({ domain, lines: [road] }, { size: 0.5 });
    expect(statistics(result).area).toBeCloseTo(100 + 10 / 3, 1);
  });
});

describe("the options in the domain's file", () => {
  it.each([[[]], [lines]])("apply where the caller's say nothing", async (layers) => {
    const layered = { domain: parsed({ rings: [square] }, { maxArea: 0.1 }), lines: layers };
    expect((await meshLayers(layered, { maxArea: undefined })).mesh.labels.length).toBeGreaterThan(1000);
    expect((await meshLayers(layered, { maxArea: 10 })).mesh.labels.length).toBeLessThan(100);
  });
});
