import { readFileSync } from 'node:fs';
import { joinChunks, readAnyFormat, readGeoJson, readJson, writeJson } from '@meshwright/formats';
import { describe, expect, test } from 'vitest';
import { box, failure, plate } from './support.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

describe('version 2', () => {
  test('an input opens whole', () => {
    const text = fixture('input-version-2.json');
    const { input, crs, warnings } = readJson(text);
    expect({ format: 'meshwright', version: 2, crs, ...input }).toEqual(JSON.parse(text));
    expect(warnings).toEqual([]);
  });

  test('a mesh opens whole, and is written as it was', () => {
    const text = fixture('mesh-version-2.json');
    const { mesh, crs } = readJson(text);
    expect(mesh.segmentCurves).toEqual(Int32Array.of(-1, 0, -1));
    expect(JSON.parse(joinChunks(writeJson(mesh, { crs })))).toEqual(JSON.parse(text));
  });

  test('is kept for meshes with curves, which an older release would take for straight', () => {
    const named = { ...plate(), labelNames: { 2: 'steel' } };
    expect(JSON.parse(joinChunks(writeJson(named, { crs: 'EPSG:4326' }))).version).toBe(1);
  });

  test('a repeated segment is dropped with its curve', () => {
    const stored = { ...JSON.parse(fixture('mesh-version-2.json')), segmentSources: null, segmentMarkers: null };
    const text = JSON.stringify({ ...stored, segments: [0, 1, 1, 0, 1, 2], segmentCurves: [-1, -1, 0] });
    expect([...readJson(text).mesh.segmentCurves]).toEqual([-1, 0]);
  });

  test('an input may hold its options, which version 1 goes on ignoring', () => {
    const read = (version) => readJson(JSON.stringify({ version, points: [], options: { minAngle: 30 } }));
    expect(read(2)).toMatchObject({ options: { minAngle: 30 }, warnings: [] });
    expect([read(1).options, read(1).warnings[0].code]).toEqual([{}, 'unknown-field']);
  });

  test('warns of a misspelt field inside a path', () => {
    const { warnings } = readJson('{"paths":[{"curves":[],"close":true}]}');
    expect(warnings).toEqual([{ code: 'unknown-field', message: expect.stringMatching(/paths\[0\].*"close"/) }]);
  });

  const RING = { rings: [box(0, 0, 1)] };
  const TRIANGLE = { points: [0, 0, 1, 0, 0, 1], triangles: [0, 1, 2], segments: [0, 1] };
  test.each([
    [{ paths: [{}] }, /paths\[0\].curves is missing/],
    [{ paths: [{ curves: [{ points: [0, 0] }] }] }, /at least two control points/],
    [{ paths: [{ curves: [{ points: [0, 0, 1, 1], weights: [1, 0] }] }] }, /weights\[1\] must be greater than 0/],
    [{ shapes: [{ paths: [], fillRule: 'odd' }] }, /fillRule must be "evenodd" or "nonzero"/],
    [{ ...RING, sizes: [{ size: 1 }] }, /sizes\[0\] needs exactly one of/],
    [{ ...RING, regions: [{ point: [0, 0], polygon: [] }] }, /both "point" and "polygon"/],
    [{ ...RING, labelNames: { steel: 'a' } }, /labelNames has the key "steel", not a number/],
    [{ ...TRIANGLE, segmentCurves: [0] }, /segmentCurves\[0\] must be a whole number from -1 to -1/],
    [{ ...TRIANGLE, representatives: [3] }, /representatives\[0\]/],
  ])('refuses %j', (stored, message) => {
    expect(failure(() => readJson(JSON.stringify(stored))).message).toMatch(message);
  });
});

describe('GeoJSON as programs write it', () => {
  const features = [0, 1].map((x) => ({
    type: 'Feature',
    properties: { note: 'NaN } {' },
    geometry: { type: 'Polygon', coordinates: [box(x, 0, 1)] },
  }));
  const collection = JSON.stringify({ type: 'FeatureCollection', features });
  const lines = features.map((feature) => JSON.stringify(feature));

  test.each([
    ['a feature a line', lines.join('\r\n')],
    ['records', features.map((feature) => `\x1e${JSON.stringify(feature, null, 2)}\n`).join('')],
    ['NaN and Infinity as properties', collection.replace('"note"', '"a":NaN,"b":-Infinity,"note"')],
  ])('reads %s', (_, text) => {
    expect(readAnyFormat(text, { fileName: 'a.geojsonl' })).toEqual(readGeoJson(collection));
  });

  test.each([
    [lines.join('\n').slice(0, -2), /line 2: this is not valid JSON.*the file ends/],
    [`${lines[0]}\n${lines[1].replace('[1,0]', '[1,NaN]')}`, /line 2: features\[1\].*must be a finite number/],
  ])('refuses a damaged sequence', (text, message) => {
    expect(failure(() => readGeoJson(text)).message).toMatch(message);
  });
});
