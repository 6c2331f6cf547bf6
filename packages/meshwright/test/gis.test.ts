import { createLocator, type Mesh, mesh, readGeoJson, statistics, validate } from 'meshwright';
import { degreeWarnings, meshLayers, readLayer } from 'meshwright/gis';
import { describe, expect, it } from 'vitest';

type Shape = [type: string, coordinates: unknown, properties?: object];

const geoJson = (shapes: Shape[], crs?: string) =>
  JSON.stringify({
    type: 'FeatureCollection',
    crs: crs && { type: 'name', properties: { name: crs } },
    features: shapes.map(([type, coordinates, properties]) => ({
      type: 'Feature',
      properties,
      geometry: { type, coordinates },
    })),
  });
const layer = (shapes: Shape[], crs?: string, fileName = 'layer.geojson') =>
  readLayer(geoJson(shapes, crs), { fileName });
const box = (x0: number, y0: number, x1: number, y1: number, properties?: object): Shape => [
  'Polygon',
  [
    [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
      [x0, y0],
    ],
  ],
  properties,
];

/** An ASCII grid whose values are a function of their own coordinates. */
function grid(
  [x, y]: number[],
  step: number,
  [width, height]: number[],
  value: (x: number, y: number) => number,
  prj?: string,
) {
  const rows = Array.from({ length: height }, (_, j) =>
    Array.from({ length: width }, (_, i) => value(x + i * step, y + (height - 1 - j) * step)).join(' '),
  );
  const text = `ncols ${width}\nnrows ${height}\nxllcenter ${x}\nyllcenter ${y}\ncellsize ${step}\n${rows.join('\n')}`;
  return readLayer(text, { fileName: 'grid.asc', companion: () => (prj ? { content: prj } : undefined) });
}

const codes = ({ report }: Mesh) => report.warnings.map(({ code }) => code);
const labelAt = (result: Mesh, x: number, y: number) => result.labels[createLocator(result).locate(x, y)];
const heightAt = (result: Mesh, x: number, y: number) => createLocator(result).interpolate(x, y)?.[0];
const square = await layer([box(0, 0, 10, 10)]);
const UTM = 'EPSG:32633';
/** By GDAL, 15° E 45° N is at (500000, NORTHING), and 15.01° E 45.01° N at (500788.02, 4984061.32). */
const NORTHING = 4982950.4;
const site = await layer([box(499_000, 4_982_000, 501_000, 4_985_000)], UTM, 'site.geojson');

describe('layers', () => {
  it('are clipped to the domain in silence', async () => {
    const zones = await layer([
      box(-500, -500, 5, 500, { soil: 'sand' }),
      box(10.2, 0, 10.3, 1, { soil: 'peat' }),
      box(4, 4, 6, 6, { soil: 'clay' }),
    ]);
    const lines = await layer([
      [
        'LineString',
        [
          [-900, 2],
          [900, 2],
        ],
      ],
      ['Point', [10.1, 5]],
      ['Point', [8, 8]],
    ]);
    const { mesh: result } = await meshLayers({ domain: square, zones: [zones], lines: [lines] }, { labelBy: 'soil' });
    expect([validate(result), codes(result), statistics(result).area]).toEqual([[], [], 100]);
    expect(new Set(result.triangles).size).toBe(result.points.length / 2);
    const names = [
      [1, 1],
      [1, 3],
      [4.5, 5],
      [9, 9],
    ].map(([x, y]) => result.labelNames?.[labelAt(result, x, y)]);
    expect(names).toEqual(['sand', 'sand', 'clay', undefined]);
    expect(Object.values(result.labelNames ?? {})).toEqual(['clay', 'sand']);
    expect(String(result.points)).toContain('8,8');
  });

  it('do not enlarge a hull, or what segments enclose', async () => {
    const loop = await layer([
      [
        'LineString',
        [
          [5, 5],
          [10.4, 5],
          [10.4, 6],
          [5, 6],
        ],
      ],
    ]);
    const points = [
      [0, 0],
      [10, 0],
      [10, 10],
      [0, 10],
    ];
    const input = { points, segments: [0, 1, 1, 2, 2, 3, 3, 0], segmentMarkers: [7, 7, 7, 7] };
    const enclosed = await meshLayers({ domain: { kind: 'input', input, options: {}, warnings: [] }, lines: [loop] });
    const hull = await meshLayers({ domain: await layer([['MultiPoint', points]]), lines: [loop] });
    expect([enclosed, hull].map((made) => statistics(made.mesh).area)).toEqual([100, 100]);
    expect(new Set(enclosed.mesh.segmentMarkers)).toEqual(new Set([0, 7]));
  });

  it('leave no points behind when they are simplified', async () => {
    const domain = await layer([
      [
        'Polygon',
        [
          [
            [0, 0],
            [5, 0.01],
            [10, 0],
            [0, 10],
            [0, 0],
          ],
        ],
      ],
    ]);
    expect((await meshLayers({ domain }, { simplify: 0.1 })).mesh.points).toHaveLength(6);
  });

  it('are numbered in order without a property', async () => {
    const domain = await layer([box(0, 0, 5, 10), box(5, 0, 10, 10)]);
    const { mesh: result } = await meshLayers({ domain, zones: [await layer([box(90, 0, 91, 1), box(4, 4, 6, 6)])] });
    expect(
      [
        [1, 1],
        [9, 1],
        [5.5, 5],
      ].map(([x, y]) => labelAt(result, x, y)),
    ).toEqual([0, 1, 3]);
  });

  it('ask for sizes, by a layer or by a property', async () => {
    const well = await layer([['Point', [2, 2], { size: 0.05 }]]);
    const edgeAt = ({ mesh: result }: { mesh: Mesh }, x: number, y: number) => {
      const [a, b] = result.triangles.subarray(3 * createLocator(result).locate(x, y));
      return Math.hypot(
        result.points[2 * a] - result.points[2 * b],
        result.points[2 * a + 1] - result.points[2 * b + 1],
      );
    };
    const near = await meshLayers({ domain: square, sizeNear: [{ layer: well, size: 0.05 }] }, { size: 1 });
    const by = await meshLayers({ domain: square, lines: [well] }, { size: 1, sizeBy: 'size' });
    for (const made of [near, by]) expect([edgeAt(made, 2, 2) < 0.1, edgeAt(made, 8, 8) > 0.6]).toEqual([true, true]);
  });

  it('are warned of when they miss the domain', async () => {
    expect(codes((await meshLayers({ domain: square, lines: [await layer([box(50, 50, 60, 60)])] })).mesh)).toEqual([
      'layer-outside',
    ]);
  });

  it('can be meshed by another function', async () => {
    const heights = await grid([0, 0], 1, [11, 11], (x) => x);
    const { mesh: result } = await meshLayers({ domain: square, heights }, {}, async (input) =>
      mesh(input, { maxArea: 1 }),
    );
    expect([result.labels.length > 100, heightAt(result, 3.5, 2)]).toEqual([true, expect.closeTo(3.5)]);
  });
});

describe('properties', () => {
  it('give numbers as they are, and text a free number and its name', async () => {
    const values = [1, 'loam', '545837', 2.5, null];
    const domain = await layer(values.map((KIND, i) => box(i, 0, i + 1, 1, { KIND })));
    const { mesh: result } = await meshLayers({ domain }, { labelBy: 'kind' });
    expect(values.map((_, i) => labelAt(result, i + 0.5, 0.4))).toEqual([1, 2, 545837, 2.5, 0]);
    expect(result.labelNames).toEqual({ 2: 'loam', 545837: '545837' });
    expect(codes(result)).toEqual(['blank-property']);
  });

  it("mark lines, also along the boundary, and never with the boundary's own 1", async () => {
    const lines = await layer([
      [
        'LineString',
        [
          [0, 0],
          [0, 10],
        ],
        { role: 'inflow' },
      ],
      ['Point', [5, 5], { role: 'gauge' }],
    ]);
    const { mesh: result } = await meshLayers({ domain: square, lines: [lines] }, { markerBy: 'role' });
    expect(result.markerNames).toEqual({ 2: 'gauge', 3: 'inflow' });
    expect([...result.segmentMarkers].sort()).toEqual([1, 1, 1, 3]);
    expect(result.pointMarkers).toContain(2);
  });

  it("warn when a number marks a line with the boundary's own 1", async () => {
    const codesWith = async (river: number, domain = square) => {
      const lines = await layer([
        [
          'LineString',
          [
            [2, 2],
            [8, 8],
          ],
          { river },
        ],
      ]);
      return codes((await meshLayers({ domain, lines: [lines] }, { markerBy: 'river' })).mesh);
    };
    expect(await codesWith(1)).toEqual(['shared-marker']);
    expect(await codesWith(2)).toEqual([]);
    expect(await codesWith(1, await layer([box(0, 0, 10, 10, { river: 9 })]))).toEqual([]);
  });

  it('give heights, from which those of the outline follow', async () => {
    const contours = await layer(
      [2, 8].map((y): Shape => [
        'LineString',
        [
          [-0.4, y],
          [10.4, y],
        ],
        { elev: 100 + y },
      ]),
    );
    const { mesh: result } = await meshLayers({ domain: square, lines: [contours] }, { heightBy: 'elev', maxArea: 1 });
    expect([0, 2, 5, 10].map((y) => heightAt(result, 0, y))).toEqual([102, 102, expect.closeTo(105), 108]);
    expect(codes(result)).toEqual(['interpolated-heights']);
  });

  it("keep the heights of another reader's input, and never drop them for those of lines", async () => {
    const domain = readGeoJson(
      geoJson([
        [
          'Polygon',
          [
            [
              [0, 0, 0],
              [9, 0, 9],
              [0, 9, 0],
            ],
          ],
        ],
      ]),
    );
    const lines = [await layer([['Point', [2, 2], { z: 50 }]])];
    expect(heightAt((await meshLayers({ domain, lines })).mesh, 2, 2)).toBeCloseTo(2);
    await expect(meshLayers({ domain, lines }, { heightBy: 'z' })).rejects.toThrow(/Both the input and `lines`/);
  });

  it('are listed when one is missing, and refused when they do not suit', async () => {
    const domain = await layer([box(0, 0, 1, 1, { name: 'a', share: 0.5 })]);
    await expect(meshLayers({ domain }, { labelBy: 'soil' })).rejects.toThrow('layer.geojson has "name", "share"');
    await expect(meshLayers({ domain }, { heightBy: 'name' })).rejects.toThrow(/has "a" as its "name"/);
    await expect(meshLayers({ domain }, { markerBy: 'share' })).rejects.toThrow(/32-bit integer/);
  });
});

describe('coordinate systems', () => {
  it("bring layers into the domain's", async () => {
    const wells = await layer([
      [
        'MultiPoint',
        [
          [15.01, 45.01],
          [-170, -3],
        ],
      ],
    ]);
    const { mesh: result, crs, notes } = await meshLayers({ domain: site, lines: [wells] });
    expect([...result.points.subarray(0, 2)]).toEqual([expect.closeTo(500788.02, 1), expect.closeTo(4984061.32, 1)]);
    expect(crs).toMatchObject({ geoJson: UTM, wkt: expect.stringContaining('UTM_Zone_33N') });
    expect(notes).toEqual([
      'Meshed in WGS 1984 UTM Zone 33N (EPSG:32633), in metres',
      'Brought layer.geojson from WGS 84 (EPSG:4326)',
    ]);
  });

  it('are never guessed in silence', async () => {
    const table = (row: string) => readLayer(`x,y\n${row}\n`, { fileName: 'wells.csv' });
    for (const row of [`500000,${NORTHING}`, '15,45']) {
      const { mesh: result } = await meshLayers({ domain: site, lines: [await table(row)] });
      expect([codes(result), result.points[1]]).toEqual([['guessed-crs'], expect.closeTo(NORTHING, 1)]);
    }
    expect(codes((await meshLayers({ domain: site, lines: [await table('15,45')] }, { crs: '4326' })).mesh)).toEqual(
      [],
    );
    await expect(meshLayers({ domain: site, lines: [await table('7000,7000')] })).rejects.toThrow(
      /wells.csv states no .* `crs`/,
    );
    await expect(meshLayers({ domain: await layer([box(0, 0, 900, 900)]) }, { project: 'auto' })).rejects.toThrow(
      /states no/,
    );
    expect((await meshLayers({ domain: square })).crs).toBeUndefined();
  });

  it.each([
    ['cut at it', [box(179.5, -17, 180, -16), box(-180, -17, -179.5, -16)]],
    ['jumping it', [box(179.5, -17, -179.5, -16)]],
    ['running past it', [box(179.5, -17, 180.5, -16)]],
  ])('join a domain across the antimeridian, %s', async (_, shapes) => {
    const zones = [await layer([box(170, -90, 179.8, 90, { n: 1 }), box(-179.9, -18, -170, -15, { n: 2 })])];
    const heights = await grid([-179.5, -19.5], 1, [360, 6], (x) => (x + 360) % 360, 'EPSG:4326');
    const { mesh: result, crs } = await meshLayers(
      { domain: await layer(shapes), zones, heights },
      { project: 'auto', labelBy: 'n' },
    );
    // A degree is 110.7 km by 106.8 km there.
    expect(statistics(result).area / 11.82e9).toBeCloseTo(1, 2);
    expect([crs?.name, codes(result), new Set(result.labels)]).toEqual([
      expect.stringContaining('UTM'),
      [],
      new Set([0, 1, 2]),
    ]);
    expect([Math.min(...result.attributes), Math.max(...result.attributes)]).toEqual([
      expect.closeTo(179.5),
      expect.closeTo(180.5),
    ]);
    // Six sides at most, and four crossings with the zones. A gap at the seam would add two.
    const border = result.segmentMarkers.filter((marker) => marker === 1).length;
    expect(border).toBeLessThanOrEqual(10);
  });

  it('name feet, and turn them into metres on request', async () => {
    const domain = await layer([box(990_000, 200_000, 991_000, 201_000)], 'EPSG:2263');
    const heights = await grid([-74.1, 40.6], 0.1, [4, 4], () => 5, 'EPSG:4326');
    const inFeet = await meshLayers({ domain, heights });
    expect([inFeet.notes[0], codes(inFeet.mesh)]).toEqual([
      expect.stringMatching(/in US survey feet$/),
      ['height-unit'],
    ]);
    expect(statistics((await meshLayers({ domain }, { project: 'auto' })).mesh).area / 304.8 ** 2).toBeCloseTo(1, 2);
  });

  it('warn of a distorted map and of another datum, and refuse the impossible', async () => {
    const domain = await layer([box(-2, 52, -1, 53)]);
    expect(codes((await meshLayers({ domain }, { project: 'EPSG:3857' })).mesh)).toEqual(['scale-distortion']);
    expect(codes((await meshLayers({ domain }, { project: 'EPSG:27700' })).mesh)).toEqual(['datum-shift']);
    await expect(meshLayers({ domain }, { project: 'EPSG:1' })).rejects.toThrow(/`project` is "EPSG:1", but the code/);
    await expect(
      meshLayers({ domain: await layer([box(35, 138, 36, 139)], 'EPSG:4326') }, { project: 'auto' }),
    ).rejects.toThrow(/longitude first/);
    const world = await layer([box(-170, -60, -20, 70), box(-10, -40, 150, 70)]);
    await expect(meshLayers({ domain: world }, { project: 'auto' })).rejects.toThrow(/hemisphere/);
  });

  it.each([
    [box(5, 52, 6, 53), { maxEdgeLength: 4000 }, true],
    [box(36, -1, 37, 1), { maxArea: 1e6 }, true],
    [box(5, 52, 6, 53), { minAngle: 30 }, true],
    [box(179.5, -17, -179.5, -16), {}, true],
    [box(5, 52, 6, 53), { maxArea: 0.01 }, false],
    [box(36, -1, 37, 1), { size: 0.1 }, false],
    [box(0, 0, 100, 85), { minAngle: 30 }, false],
    [box(0, 0, 1, 1), { maxArea: 100 }, false],
  ])('warn of degrees in %j with %j: %s', async (shape, options, warns) => {
    const expected = warns ? [{ code: 'degrees', message: expect.stringContaining('`project`') }] : [];
    expect(degreeWarnings(readGeoJson(geoJson([shape])), options)).toEqual(expected);
    expect((await meshLayers({ domain: await layer([shape]) }, options)).mesh.report.warnings).toEqual(expected);
  });
});

describe('rasters', () => {
  const wave = (x: number, y: number) => 50 * Math.sin(700 * x) * Math.cos(500 * y);

  it('bound the error by their own values, in another system', async () => {
    const heights = await grid([14.9, 44.9], 0.001, [201, 201], wave, 'EPSG:4326');
    const windows: unknown[] = [];
    const watched = {
      ...heights,
      read: (window: never) => (windows.push(window), (heights as never as { read(w: never): never }).read(window)),
    };
    const { mesh: result } = await meshLayers({ domain: site, heights: watched }, { maxError: 2, size: 300 });
    expect(windows).toEqual([
      expect.objectContaining({ width: expect.closeTo(32, -1), height: expect.closeTo(33, -1) }),
    ]);

    const places = Array.from({ length: 400 }, (_, k) => [
      14.99 + 0.001 * (k % 20),
      44.995 + 0.001 * Math.floor(k / 20),
    ]);
    const { points } = (await meshLayers({ domain: await layer([['MultiPoint', places]]) }, { project: UTM })).mesh;
    const errors = places.map(([x, y], k) =>
      Math.abs((heightAt(result, points[2 * k], points[2 * k + 1]) ?? NaN) - wave(x, y)),
    );
    expect(Math.max(...errors)).toBeLessThan(2.001);
    expect(Math.max(...errors)).toBeGreaterThan(1);
  });

  it('are a domain by themselves', async () => {
    const domain = await grid([15, 45], 0.001, [30, 20], wave, 'EPSG:4326');
    const { mesh: result } = await meshLayers({ domain }, { maxError: 1, project: 'auto' });
    expect([result.report.met, codes(result), heightAt(result, 500788.02, 4984061.32)]).toEqual([
      true,
      [],
      expect.closeTo(wave(15.01, 45.01), -0.35),
    ]);
    expect(codes((await meshLayers({ domain })).mesh)).toEqual(['no-error-bound']);
  });

  it('are refused where they cannot serve', async () => {
    const far = await grid([500, 500], 1, [2, 2], () => 0);
    await expect(meshLayers({ domain: square, heights: far })).rejects.toThrow(/does not reach the domain/);
    await expect(meshLayers(far as never)).rejects.toThrow(/domain: layer/);
    await expect(meshLayers({ domain: square, zones: [far] })).rejects.toThrow(/is a raster/);
    await expect(meshLayers({ domain: square, heights: square })).rejects.toThrow(/takes a raster/);
    await expect(meshLayers({ domain: square }, { maxError: 1 })).rejects.toThrow(/needs a raster/);
  });
});

describe('lines over a domain that has no outline', () => {
  const square = [0, 0, 9, 0, 9, 9, 0, 9];
  const graph = (points: number[], segments: number[]) => ({
    kind: 'input' as const,
    input: { points, segments },
    options: {},
    warnings: [],
  });
  const framed = graph([...square, 3, 3, 6, 3, 6, 6, 3, 6], [0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4]);
  const ajar = graph([...square, 0, 0.01], [0, 1, 1, 2, 2, 3, 3, 4]);
  const road = [
    [-5, 1],
    [20, 1],
  ];

  it.each([
    ['fillRule', framed, { fillRule: 'evenodd' as const }, 72],
    ['convexHull', framed, { convexHull: true }, 81],
    ['tolerance', ajar, { tolerance: 0.1 }, 81],
  ])('leave it the area that %s gives it', async (_, domain, options, area) => {
    const { mesh: result } = await meshLayers({ domain, lines: [await layer([['LineString', road]])] }, options);
    expect(statistics(result).area).toBeCloseTo(area, 1);
    expect(validate(result)).toEqual([]);
  });

  it.each([{}, { tolerance: 0.1, size: 2 }])(
    'cut no region short, and make no hole stray, with %o',
    async (options) => {
      const regions = [{ point: [1, 0.5], label: 7, maxArea: 1 }];
      const domain = { ...framed, input: { ...framed.input, holes: [5, 5], regions } };
      const { mesh: result } = await meshLayers({ domain, lines: [await layer([['LineString', road]])] }, options);
      expect([validate(result), codes(result), [...new Set(result.labels)]]).toEqual([[], [], [7]]);
      expect(statistics(result).area).toBeCloseTo(72);
      expect(result.labels.length).toBeGreaterThanOrEqual(72);
    },
  );
});
