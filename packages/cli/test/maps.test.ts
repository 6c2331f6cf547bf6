import { statistics } from 'meshwright';
import { expect, it } from 'vitest';
import { folder, KITE } from './folder.js';

const [X, Y] = [500_000, 5_400_000];
const crs = { type: 'name', properties: { name: 'EPSG:32633' } };
const layer = (type, coordinates, properties = {}, system: object = { crs }) =>
  JSON.stringify({ type: 'Feature', ...system, properties, geometry: { type, coordinates } });
const square = (x, y, size) => [[[x, y], [x + size, y], [x + size, y + size], [x, y + size], [x, y]]]; // prettier-ignore
const FILES = {
  'field.geojson': layer('Polygon', square(X, Y, 100), { use: 'grass' }),
  'ditch.json': layer('LineString', [[X - 10, Y + 50], [X + 110, Y + 50]], { kind: 'ditch' }), // prettier-ignore
  'degrees.geojson': layer('Polygon', square(15.5, 48.5, 0.01), {}, {}),
  // The height is 1 at the field's left edge, and 3 at its right.
  'slope.asc': `ncols 2\nnrows 2\nxllcenter ${X}\nyllcenter ${Y}\ncellsize 100\n1 3\n1 3\n`,
  'kite.poly': KITE,
};
const setUp = (files = {}) => folder('meshwright', { ...FILES, ...files });
const meshOf = ({ stdout }) => JSON.parse(stdout);

it('puts layers together', async () => {
  const line = 'field.geojson --label-by use --lines ditch.json --marker-by kind --size-near ditch.json=4';
  const result = meshOf(await setUp().run(`${line} --heights slope.asc --crs EPSG:32633 --size 30 --to json`));
  expect([Object.values(result.labelNames), Object.values(result.markerNames)]).toEqual([['grass'], ['ditch']]);
  expect(statistics(result).area).toBeCloseTo(10_000);
  expect(statistics(result).minEdgeLength).toBeLessThan(5);
  result.attributes.forEach((z, point) => expect(z).toBeCloseTo(1 + (result.points[2 * point] - X) / 50));
  expect(result.crs.properties.name).toBe('EPSG:32633');
});

it('names --project for degrees, and meshes them in metres with it', async () => {
  const { run } = setUp();
  expect((await run('degrees.geojson --max-edge-length 200')).stderr).toMatch(/degrees.*--max-edge-length.*--project/);
  const { area } = statistics(meshOf(await run('degrees.geojson --project auto --to json')));
  expect(area / (1112 * 739)).toBeCloseTo(1, 2);
});

it('takes a raster alone, and gives maps unique tags', async () => {
  const { run } = setUp();
  expect((await run('slope.asc -o a.msh')).stderr).toMatch(/^2 triangles(?![^]*--unique-tags)/m);
  expect((await run('slope.asc --no-unique-tags -o a.msh')).stderr).toContain('--unique-tags');
});

it('follows a raster to within --max-error, and takes zones', async () => {
  const peak = `ncols 3\nnrows 3\nxllcenter ${X}\nyllcenter ${Y}\ncellsize 50\n0 0 0\n0 9 0\n0 0 0\n`;
  const { run } = setUp({
    'peak.asc': peak,
    'zone.geojson': layer('Polygon', square(X - 50, Y - 50, 100), { use: 7 }),
  });
  expect(meshOf(await run('peak.asc --max-error 1 --to json')).attributes).toContain(9);
  expect(meshOf(await run('peak.asc --max-error 10 --to json')).attributes).not.toContain(9);
  expect(meshOf(await run('field.geojson --zones zone.geojson --label-by use --to json')).labels).toContain(7);
});

it('writes a .prj beside a .2dm, also for a mesh that was stored', async () => {
  const { run, read } = setUp();
  await run('field.geojson -o field.json');
  expect((await run('field.json -o a.2dm')).stderr).toContain('Wrote a.2dm, a.prj');
  expect(read('a.prj')).toMatch(/^PROJCS\["WGS_1984_UTM_Zone_33N"/);
  expect((await run('field.geojson --project a.prj -o a.2dm')).stderr).toContain('Wrote a.2dm\n');
  expect((await run('kite.poly -o a.2dm')).stderr).toMatch(/no known coordinate system, but a.prj/);
});

it.each([
  ['field.geojson -o slope.2dm', /slope.prj gives slope.asc another system/],
  ['field.geojson --lines ditch.json -o ditch.json', /overwrite the input/],
  ['field.geojson --size-near ditch.json', /as in rivers.shp=25/],
  ['field.geojson --label-by crop', /"use"/],
  ['field.geojson --zones absent.shp', /Cannot read absent.shp/],
  ['mesh.json --heights slope.asc', /--heights needs geometry/],
  ['a.gpkg', /ogr2ogr/],
])('refuses "%s"', async (args, message) => {
  const files = { 'slope.prj': 'LOCAL_CS["site"]', 'a.gpkg': 'x', 'mesh.json': '{"points":[],"triangles":[]}' };
  await setUp(files).refuses(args, message);
});

it.each([
  ['--max-turn 10', /--max-turn applies only to curves/],
  ['--fill-rule nonzero', /--fill-rule applies only to/],
  ['--triangle-areas kite.poly', /needs a finished mesh/],
])('refuses %s, which does nothing to a layer', (flag, message) =>
  setUp().refuses(`field.geojson --heights slope.asc ${flag}`, message),
);

it('warns of a .2dm file without heights', async () => {
  const { run } = setUp();
  expect((await run('field.geojson --label-by use -o a.2dm')).stderr).toMatch(/no heights.*--heights/);
  expect((await run('field.geojson --heights slope.asc -o a.2dm')).stderr).not.toContain('no heights');
});
