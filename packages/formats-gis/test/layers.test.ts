import { isMapFile, type Layer, readLayer } from '@meshwright/formats-gis';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { bytesOf, open } from './support.js';

const read = (content: string | Uint8Array, fileName?: string) => readLayer(content, { fileName }) as Promise<Layer>;
const zipOf = (stem: string, path = (extension: string) => `${stem}.${extension}`) =>
  Object.fromEntries(
    ['shp', 'shx', 'dbf', 'prj', 'cpg'].map((extension) => [path(extension), bytesOf(`${stem}.${extension}`)]),
  );

describe('Shapefile', () => {
  it('gives each hole to the ring around it, and keeps blanks apart from 0', async () => {
    const { features, crs, warnings } = await open('areas.shp');
    expect(features[0].polygons.map((rings) => rings.map((ring) => ring[0]))).toEqual([
      [
        [0, 0],
        [1, 1],
      ],
      [[-2, -2]],
    ]);
    expect(features.map(({ properties }) => properties)).toEqual([
      { name: 'Öl', depth: 1.5 },
      { name: null, depth: null },
    ]);
    expect(crs).toContain('UTM_Zone_17N');
    expect(warnings).toEqual([]);
  });

  it('reads Z values, and text by its .cpg', async () => {
    const [{ lines, properties }] = (await open('lines.shp')).features;
    expect(lines).toEqual([
      [
        [0, 0, 5],
        [1, 1, 6],
      ],
      [
        [2, 2, 7],
        [3, 3, 8],
      ],
    ]);
    expect(properties.name).toBe('Река');
  });

  it.each(['1251', 'ANSI 1251', 'windows-1251\r\n'])('knows the code page %j', async (cpg) => {
    expect((await open('lines.shp', { cpg })).features[0].properties.name).toBe('Река');
  });

  it('warns when it must guess the code page, or lacks the table', async () => {
    expect((await open('lines.shp', { cpg: undefined })).warnings).toMatchObject([{ code: 'guessed-encoding' }]);
    expect((await open('areas.shp', { cpg: undefined })).features[0].properties.name).toBe('Öl');
    expect((await open('areas.shp', { dbf: undefined })).warnings).toMatchObject([{ code: 'missing-companion' }]);
  });

  it('needs no index', async () => {
    expect(await open('areas.shp', { shx: undefined })).toEqual(await open('areas.shp'));
  });

  it('leaves out deleted rows', async () => {
    const dbf = bytesOf('areas.dbf');
    dbf[new DataView(dbf.buffer).getUint16(8, true)] = '*'.charCodeAt(0);
    expect((await open('areas.shp', { dbf })).features).toMatchObject([{ polygons: [] }]);
  });

  it.each(['shp', 'dbf'])('refuses a .%s that is cut short anywhere', async (extension) => {
    const bytes = bytesOf(`areas.${extension}`);
    for (let length = 0; length < bytes.length - 1; length++) {
      await expect(open('areas.shp', { [extension]: bytes.subarray(0, length) })).rejects.toMatchObject({
        code: 'invalid-file',
      });
    }
  });

  it('reads or refuses, but never crashes on, a damaged byte', async () => {
    for (const extension of ['shp', 'shx', 'dbf']) {
      for (let at = 0; at < bytesOf(`lines.${extension}`).length; at++) {
        const damaged = bytesOf(`lines.${extension}`).fill(0x7f, at, at + 1);
        const outcome = await open('lines.shp', { [extension]: damaged }).catch((error) => error);
        expect(outcome.kind ?? outcome.name).toMatch(/^(layer|MeshError)$/);
      }
    }
  });

  it('refuses the table of another file', async () => {
    await expect(open('areas.shp', { dbf: bytesOf('lines.dbf') })).rejects.toThrow(/2 shapes but its .dbf has 1 rows/);
  });

  it('is read from a zip, in a folder, in upper case, and beside the files that macOS adds', async () => {
    const members = {
      ...zipOf('areas', (extension) => `Data/Areas.${extension.toUpperCase()}`),
      '__MACOSX/Data/._Areas.SHP': new Uint8Array(4),
    };
    const { features, crs } = await open('areas.shp');
    expect(await read(zipSync(members), 'areas.zip')).toMatchObject({ features, crs });
  });

  it('lists the layers of a zip that has several, and refuses one that is cut short', async () => {
    const archive = zipSync({ ...zipOf('areas'), ...zipOf('lines') });
    await expect(read(archive, 'both.zip')).rejects.toThrow(/"areas.shp", "lines.shp".*ogr2ogr/);
    await expect(read(archive.subarray(0, 300), 'both.zip')).rejects.toThrow(/cut short/);
  });
});

describe('GeoJSON and CSV', () => {
  const well = {
    type: 'Feature',
    id: 7,
    properties: { name: 'a' },
    geometry: { type: 'Point', coordinates: [1, 2, 3, 4] },
  };

  it('reads sequences, with the id as a property', async () => {
    const { features } = await read(`\x1e${JSON.stringify(well)}\n\x1e${JSON.stringify(well)}\n`);
    expect(features).toMatchObject(Array(2).fill({ points: [[1, 2, 3]], properties: { id: 7, name: 'a' } }));
  });

  it('takes the format from the caller where the name does not show it', async () => {
    expect(await readLayer('1 2\n3 4\n', { fileName: 'survey.dat', format: 'csv' })).toMatchObject({ format: 'csv' });
  });

  it('keeps the letters of a code page, and says that it guessed which', async () => {
    const table = Buffer.from('x,y,name\n1,2,Münster\n', 'latin1');
    const feature = Buffer.from(JSON.stringify({ ...well, properties: { name: 'Münster' } }), 'latin1');
    for (const content of [table, feature]) {
      expect(await read(content)).toMatchObject({
        features: [{ properties: { name: 'Münster' } }],
        warnings: [{ code: 'guessed-encoding' }],
      });
    }
  });

  it('keeps the crs member', async () => {
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32633' } };
    expect((await read(JSON.stringify({ type: 'FeatureCollection', crs, features: [well] }))).crs).toBe(
      crs.properties.name,
    );
  });

  it('makes properties of columns, and takes no other column for the height', async () => {
    const { features, warnings } = await read('name;x;y;rate;code\nA;1,5;2;0,25;007\nB;3;4;;12\n', 'wells.csv');
    expect(features).toMatchObject([
      { points: [[1.5, 2]], properties: { name: 'A', rate: 0.25, code: '007' } },
      { points: [[3, 4]], properties: { name: 'B', rate: null, code: 12 } },
    ]);
    expect(warnings).toEqual([]);
    expect((await read('rate,x,y,elev\n9,1,2,3\n', 'wells.csv')).features[0].points).toEqual([[1, 2, 3]]);
  });
});

describe('other formats', () => {
  it.each([
    ['rivers.gpkg', 'SQLite format 3\0', /GeoPackage is not read.*ogr2ogr converted.shp rivers.gpkg/],
    ['renamed.shp', 'SQLite format 3\0', /GeoPackage/],
    ["o'hare cloud.LAZ", 'LASF', /LAS is not read.*'o'\\''hare cloud.LAZ'.*gdal_grid/],
    ['basin.dbf', '\x03', /Give its .shp/],
  ])('says what to do with %s', async (name, content, message) => {
    expect(isMapFile(name)).toBe(true);
    await expect(read(content, name)).rejects.toMatchObject({
      code: 'unsupported-format',
      message: expect.stringMatching(message),
    });
  });

  it('refuses a huge file without reading it', async () => {
    const read = (offset: number, length: number) => bytesOf('areas.shp').subarray(offset, offset + length);
    await expect(readLayer({ size: 2 ** 31, read })).rejects.toMatchObject({ code: 'too-large' });
  });

  it('refuses a path, or a parsed object', async () => {
    await expect(readLayer('data/basin.shp')).rejects.toThrow(/name of a file/);
    await expect(readLayer({ type: 'Point' } as never)).rejects.toThrow(/JSON.stringify/);
  });
});

describe('a zip archive', () => {
  const [table, point] = ['x,y\n3,4\n', '{"type":"Point","coordinates":[3,4],"crs":"EPSG:32633"}'].map((text) =>
    Buffer.from(text),
  );
  const others = { 'README.txt': Buffer.from('Wells'), 'wells.prj': Buffer.from('EPSG:32633') };

  it.each([
    ['CSV', { 'wells.csv': table }],
    ['CSV in gzip', { 'wells.csv.gz': gzipSync(table) }],
    ['GeoJSON that is named .json', { 'wells.json': point }],
    ['GeoJSON beside a table', { 'wells.geojson': point, 'columns.csv': table }],
  ])('may hold %s', async (_, members) => {
    const { features, crs } = await read(zipSync({ ...others, ...members }), 'wells.zip');
    expect([features.map(({ points }) => points), crs]).toEqual([[[[3, 4]]], 'EPSG:32633']);
  });
});

it.each([
  ['0.5;1.200', 1.2],
  ['0,5;1.200', 1200],
  ['0,5;1,200', 1.2],
  ['0,5;1.200,5', 1200.5],
  ['0,5;1\u00A0200,5', 1200.5],
  ['0.5;1,200.5', 1200.5],
  ['0.5;1,200', '1,200'],
])('a property in the CSV row "1;%s" is read as the coordinates are: %j', async (cells, depth) => {
  const { features } = await read(`x;y;depth\n1;${cells}\n`, 'wells.csv');
  expect(features[0].properties.depth).toBe(depth);
});
