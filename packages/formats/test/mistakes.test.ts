import { sixNodeMesh, statistics } from '@meshwright/analysis';
import * as formats from '@meshwright/formats';
import { describe, expect, test } from 'vitest';
import { box, failure, fromMesh, mesh, plate, refineMesh } from './support.js';

const { joinChunks, labelByFeature, readAnyFormat, readCsv, readGeoJson, writeAnyFormat, writeGeoJson } = formats;
const named = (pattern) => Object.entries(formats).filter(([name]) => pattern.test(name));
const polygon = { type: 'Polygon', coordinates: [box(0, 0, 1)] };
const bare = { points: [0, 0, 1, 0, 0, 1], triangles: [0, 1, 2] };

describe.each(named(/^write(?!Any)/))('%s', (_, write) => {
  test('refuses what is no mesh at the call, and says what to pass', () => {
    for (const [given, message] of [
      [null, /Expected a mesh/],
      [sixNodeMesh(plate()), /six-node `elements`/],
      [fromMesh(plate()), /toMesh/],
      [{ kind: 'mesh', mesh: plate() }, /pass its `mesh`/],
      [{ ...bare, triangles: [0, 1, 3] }, /Triangle 0 uses point 3/],
      [{ ...bare, labels: [NaN] }, /labels\[0\] is NaN/],
      [{ ...bare, pointMarkers: [0, 0.5, 0] }, /pointMarkers\[1\]/],
      [{ ...bare, report: null }, /`report`/],
    ]) {
      expect(failure(() => write(given)).message).toMatch(message);
    }
  });

  test('refuses an unknown option', () => {
    expect(failure(() => write(plate(), { colourBy: 'angle' })).code).toBe('unknown-option');
  });
});

test.each(formats.writableFormats)('%s is written from plain points and triangles, given any options', (format) => {
  const options = { colorBy: 'none', firstNumber: 0, crs: 'EPSG:32633' };
  const full = formats.readJson(JSON.stringify(bare)).mesh;
  expect(joinChunks(writeAnyFormat(bare, format, options))).toBe(joinChunks(writeAnyFormat(full, format, options)));
});

test.each(named(/^read[A-Z]/))('%s checks its options', (_, read) => {
  expect(failure(() => read('', { colums: [1, 2] })).message).toMatch(/Unknown option "colums"/);
  for (const options of [null, 'a.csv', { fileName: 3 }]) {
    expect(failure(() => read('', options)).code).toBe('invalid-option');
  }
});

test.each([
  [() => readAnyFormat('0,0'), /format/],
  [() => readAnyFormat('', { fileName: 'a.DXF' }), /meshwright\/cad/],
  [() => readAnyFormat('', { fileName: 'a.tif' }), /meshwright\/gis/],
  [() => readGeoJson(polygon), /JSON\.stringify/],
  [() => formats.readEle('', { companion: {} }), /companion is an object/],
  [() => formats.readEle('', { companion: () => 'text' }), /\{ fileName, content \}/],
  [() => formats.formatOfFileName(), /file name/],
  [() => writeAnyFormat(bare, 'svg', { colourBy: 'angle' }), /"colourBy".*colorBy/],
  [() => formats.writePoly(bare, { holes: [1] }), /holes\[0\]/],
  [() => formats.writePoly(bare, { regions: [{ label: 1 }] }), /regions\[0\]\.point/],
  [() => writeGeoJson(bare, { crs: 32633 }), /EPSG:32633/],
  [() => joinChunks(formats.writeTriangleFiles(bare)), /one writer/],
  [() => labelByFeature(plate()), /labelByFeature\(mesh, parsed\)/],
  [() => labelByFeature(readGeoJson(JSON.stringify(polygon)), plate()), /labelByFeature\(mesh, parsed\)/],
  [() => refineMesh(sixNodeMesh(plate())), /triangles is undefined/],
  [() => statistics(sixNodeMesh(plate())), /six-node/],
])('%s names the mistake', (action, message) => {
  expect(failure(action).message).toMatch(message);
});

describe('crs', () => {
  const crs = { type: 'name', properties: { name: 'EPSG:32633' } };
  const feature = (geometry) => ({ type: 'Feature', geometry });

  test.each([{ type: 'FeatureCollection', crs, features: [feature(polygon)] }, feature({ ...polygon, crs })])(
    'goes from a $type to the output',
    (file) => {
      const parsed = readGeoJson(JSON.stringify(file));
      expect(JSON.parse(joinChunks(writeGeoJson(mesh(parsed.input), { crs: parsed.crs }))).crs).toEqual(crs);
    },
  );

  test('is left out with a warning where the file has two', () => {
    const parsed = readGeoJson(JSON.stringify({ ...feature({ ...polygon, crs }), crs: 'EPSG:4326' }));
    expect([parsed.crs, parsed.warnings[0].code]).toEqual([undefined, 'ignored-crs']);
  });
});

describe('guessed CSV columns', () => {
  const survey = (ids) => ids.map((id, i) => `${id},${5412345.8 + i},${512345.6 + i * i},4`).join('\n');

  test.each([survey([1, 2, 4]), survey([230, 101, 105]), survey([7, 7, 8]), '9 0 0\n3 5 0\n4 0 5'])(
    'warns of point numbers in %j',
    (text) => expect(readCsv(text).warnings).toMatchObject([{ code: 'guessed-columns' }]),
  );

  test.each(['0 0 5\n1 0 6\n0 1 7\n1 1 8', '1,0.5\n2,3.5\n4,1', survey([1, 2.5, 4])])('trusts %j', (text) => {
    expect(readCsv(text).warnings).toEqual([]);
  });

  test.each(['station', 'Station No.', 'stationID', 'point', 'Point_Number', 'name', 'no', 'FID', 'buoy_id'])(
    'skips %s, and names the attributes',
    (name) => {
      const { input, warnings } = readCsv(`${name},year,lat,lon,depth\n7,2020,50,8,3`);
      expect([...input.attributes]).toEqual([2020, 3]);
      expect(warnings).toEqual([{ code: 'guessed-columns', message: expect.stringMatching(/"year", "depth"/) }]);
    },
  );
});
