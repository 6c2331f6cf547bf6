import { readFileSync } from 'node:fs';
import { joinChunks, labelByFeature, readGeoJson, readJson, writeGeoJson, writeJson } from '@meshwright/formats';
import { describe, expect, test } from 'vitest';
import { areaByLabel, box, failure, mesh, plate } from './support.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

describe('our JSON', () => {
  // Stored files must open in every later release: add fixtures for a new version, and never edit these.
  test('a mesh of version 1 opens', () => {
    expect(readJson(fixture('mesh-version-1.json')).mesh).toEqual({
      points: Float64Array.of(-0, 0, 4, 0, 4, 0.1, 0, 3),
      triangles: Uint32Array.of(0, 1, 2, 0, 2, 3),
      neighbors: Int32Array.of(-1, 1, -1, -1, -1, 0),
      segments: Uint32Array.of(0, 1, 1, 2, 2, 3, 3, 0, 0, 2),
      segmentSources: Int32Array.of(0, 1, -1, 2, 3),
      labels: Float64Array.of(-1.5, 2),
      attributes: Float64Array.of(10, 20, 30, 1e21),
      pointMarkers: Int32Array.of(7, 5, 1, 1),
      segmentMarkers: Int32Array.of(5, 1, 1, 1, 0),
      report: JSON.parse(fixture('mesh-version-1.json').toString()).report,
    });
  });

  test('an input of version 1 opens', () => {
    const { input, warnings } = readJson(fixture('input-version-1.json'));
    expect({ format: 'meshwright', version: 1, ...input }).toEqual(
      JSON.parse(fixture('input-version-1.json').toString()),
    );
    expect(warnings).toEqual([]);
    expect(areaByLabel(mesh(input))).toEqual({ 8: 15.5 });
  });

  test('a newer version is refused as such', () => {
    const error = failure(() => readJson('{"format":"meshwright","version":3,"points":"new"}'));
    expect(error.code).toBe('unsupported-format');
    expect(error.message).toMatch(/version is 3, but this release reads up to version 2. Update/);
  });

  test.each([
    ['a full mesh', plate],
    ['an empty one', () => mesh({ points: [0, 0] })],
    ['one with repeated points and no segments', () => mesh({ points: [...box(0, 0, 1), [0, 0]] })],
    ['one that misses a bound', () => mesh({ rings: [[0, 0, 9, 0, 9, 1]] }, { minAngle: 30 })],
  ])('%s comes back exactly', (_, make) => {
    expect(readJson(joinChunks(writeJson(make())))).toEqual({ kind: 'mesh', mesh: make(), warnings: [] });
  });

  test('points and triangles are enough, nested or flat, and stored neighbors are not trusted', () => {
    const text = JSON.stringify({
      points: box(0, 0, 1),
      triangles: [
        [0, 1, 2],
        [0, 2, 3],
      ],
      neighbors: [9],
    });
    expect([...readJson(text).mesh.neighbors]).toEqual([-1, 1, -1, -1, -1, 0]);
  });

  test('warns of a misspelt field', () => {
    const { input, warnings } = readJson(JSON.stringify({ rings: [box(0, 0, 1)], hole: [] }));
    expect(input).toEqual({ rings: [box(0, 0, 1)] });
    expect(warnings).toEqual([{ code: 'unknown-field', message: expect.stringContaining('"hole"') }]);
  });

  const POINTS = '{"points":[0,0,1,0,0,1],\n';
  test.each([
    [' ', /line 1: the file is empty/],
    ['{"points":\n[1,2\n', /line 2: this is not valid JSON: expected a comma or a closing bracket, but the file ends/],
    ['{"a":"]\\"",\n"b":[1,],\n}', /line 2: this is not valid JSON: expected a value, but found "],"/],
    ['{}\n{}', /line 2: .*expected the end of the file/],
    ['[[0,0]]', /line 1: the file is a bare list/],
    ['7', /line 1: the file must be an object, not 7/],
    ['{"name":"x"}', /line 1: the file has no "points"/],
    ['{"format":"other"}', /line 1: format must be "meshwright"/],
    ['{"version":"1"}', /line 1: version must be a whole number from 1 to 2/],
    ['{"points":[0,0,1]}', /line 1: points has 3 values/],
    ['{"rings":[[\n[0,0],\n[1,null]]]}', /line 3: rings\[0\]\[1\]\[1\] must be a finite number, not null/],
    ['{"points":[0,\n1e999]}', /line 2: points\[1\] must be a finite number/],
    [`${POINTS}"regions":[{}]}`, /line 2: regions\[0\].point is missing/],
    [`${POINTS}"segments":[0,3]}`, /line 2: segments\[1\] must be a whole number from 0 to 2, not 3/],
    [`${POINTS}"triangles":[0,1,2],"labels":[]}`, /line 2: labels must be a list of 1, not a list of 0/],
    [`${POINTS}"triangles":[0,1,2],"attributes":[1]}`, /line 2: attributes has 1 values/],
    [`${POINTS}"triangles":[0,1,2,\n1,2,0]}`, /line 3: triangles\[3\] is triangle 1, which overlaps triangle 0/],
    [`${POINTS}"triangles":[0,1,2],"segments":[[1,1]]}`, /line 2: segments\[0\] is segment 0, which is not an edge/],
  ])('refuses %j', (text, message) => {
    expect(failure(() => readJson(text, { fileName: 'a.json' })).message).toMatch(
      new RegExp(`^a\\.json, ${message.source}`),
    );
  });
});

describe('GeoJSON', () => {
  const geometry = (type, coordinates) => ({ type, coordinates });
  const collection = (...geometries) =>
    JSON.stringify({
      type: 'FeatureCollection',
      features: geometries.map((geometry) => ({ type: 'Feature', properties: null, geometry })),
    });
  const meshOf = (parsed) => labelByFeature(mesh(parsed.input, parsed.options), parsed);

  test('labels by feature, whatever else the file holds', () => {
    const parsed = readGeoJson(
      collection(
        geometry('Point', [0.5, 0.25]),
        geometry('MultiPolygon', [[box(0, 0, 1)], [], [box(2, 0, 1)]]),
        null,
        geometry('Polygon', []),
        { type: 'GeometryCollection', geometries: [geometry('Polygon', [box(4, 0, 3), box(5, 1, 1)])] },
        geometry('MultiLineString', [
          [
            [4, 0],
            [4.5, 2],
          ],
        ]),
      ),
    );
    expect(areaByLabel(meshOf(parsed))).toEqual({ 1: 2, 4: 8 });
    expect(parsed.input).toMatchObject({
      points: [
        [0.5, 0.25],
        [4, 0],
        [4.5, 2],
      ],
      segments: [1, 2],
    });
  });

  test('a bare geometry, a lone feature and a .json name read alike', () => {
    const polygon = geometry('Polygon', [box(0, 0, 1)]);
    const expected = readGeoJson(collection(polygon));
    expect(readGeoJson(JSON.stringify(polygon))).toEqual(expected);
    expect(readJson(JSON.stringify({ type: 'Feature', geometry: polygon }))).toEqual(expected);
  });

  test('break lines without a polygon keep the convex hull', () => {
    const closed = [...box(1, 1, 1), [1, 1]];
    const parsed = readGeoJson(collection(geometry('MultiPoint', box(0, 0, 3)), geometry('LineString', closed)));
    expect(parsed.input.segments).toEqual([4, 5, 5, 6, 6, 7, 7, 4]);
    expect(areaByLabel(meshOf(parsed))).toEqual({ 0: 9 });
  });

  test('mixed 2D and 3D loses the heights with a warning, unless a missing height is given', () => {
    const text = collection(geometry('Point', [1, 1, 50]), geometry('Polygon', [box(0, 0, 2)]));
    const flat = readGeoJson(text);
    expect(meshOf(flat).attributes).toHaveLength(0);
    expect(flat.warnings).toEqual([
      { code: 'mixed-dimensions', message: expect.stringMatching(/features\[1\].* has no height/) },
    ]);
    const filled = readGeoJson(text, { missingHeight: -1 });
    expect([[...meshOf(filled).attributes], filled.warnings]).toEqual([[50, -1, -1, -1, -1], []]);
    expect(failure(() => readGeoJson(text, { missingHeight: NaN })).code).toBe('invalid-option');
  });

  test('keeps the heights where only some positions have a fourth value', () => {
    const { input, warnings } = readGeoJson(
      collection(
        geometry('MultiPoint', [
          [0, 0, 1, 9],
          [1, 0, 2],
        ]),
      ),
    );
    expect([input.points, warnings.length]).toEqual([
      [
        [0, 0, 1],
        [1, 0, 2],
      ],
      1,
    ]);
  });

  test('deep nesting does not overflow the stack', () => {
    const depth = 50_000;
    const text = `${'{"type":"GeometryCollection","geometries":['.repeat(depth)}{"type":"Point","coordinates":[1,2]}${']}'.repeat(depth)}`;
    expect(readGeoJson(text).input.points).toEqual([[1, 2]]);
    expect(failure(() => readGeoJson(text.replace('[1,2]', '[1]'))).message.length).toBeLessThan(300);
  });

  test.each([
    [collection(null), /holds no geometry/],
    [collection(geometry('Polygon', box(0, 0, 1))), /features\[0\].geometry.coordinates\[0\]\[0\] must be a position/],
    [collection(geometry('Circle', [0, 0])), /features\[0\].geometry.type must be a GeoJSON type.*"Circle"/],
    [collection({ type: 'Point' }), /coordinates is missing/],
    ['{"type":"Topology"}', /TopoJSON/],
  ])('refuses %s', (text, message) => {
    expect(failure(() => readGeoJson(text)).message).toMatch(message);
  });

  test('writes each triangle as a closed ring with exact positions, heights and its label', () => {
    const source = plate();
    const { features } = JSON.parse(joinChunks(writeGeoJson(source)));
    const position = (point) => [source.points[2 * point], source.points[2 * point + 1], source.attributes[2 * point]];
    expect(features.map(({ properties }) => properties.label)).toEqual([...source.labels]);
    features.forEach(({ geometry }, t) => {
      expect(geometry.coordinates).toEqual([[0, 1, 2, 0].map((corner) => position(source.triangles[3 * t + corner]))]);
    });
  });
});
