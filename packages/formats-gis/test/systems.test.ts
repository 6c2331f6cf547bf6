import { type Box, createTransform, localSystem, readSystem, WGS84 } from '@meshwright/formats-gis/internal';
import { describe, expect, it } from 'vitest';
import { bytesOf } from './support.js';

const references = Buffer.from(bytesOf('transforms.jsonl'))
  .toString()
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const METRES_PER_DEGREE = 111_000;

describe('transforms', () => {
  it.each(references)(
    'agree with GDAL in $forms.0, by code and by both dialects of WKT',
    async ({ place, expected, forms }) => {
      for (const form of forms) {
        const system = await readSystem(form);
        const { forward, inverse, datumShift } = await createTransform(WGS84, system);
        // Between datums, GDAL may use a grid where we use one shift.
        const slack = datumShift === 'mean' ? 5 : 0.01;
        const [x, y] = forward(place[0], place[1]);
        expect((system.unit ?? METRES_PER_DEGREE) * Math.hypot(x - expected[0], y - expected[1])).toBeLessThan(slack);
        const [longitude, latitude] = inverse(expected[0], expected[1]);
        expect(METRES_PER_DEGREE * Math.hypot(longitude - place[0], latitude - place[1])).toBeLessThan(slack);
      }
    },
  );

  it('shift the datum on the way to Web Mercator, which is on a sphere', async () => {
    const [british, mercator] = await Promise.all(['EPSG:27700', 'EPSG:3857'].map(readSystem));
    const degrees = (await createTransform(british, WGS84)).forward(400_000, 300_000);
    const [x, y] = (await createTransform(WGS84, mercator)).forward(...degrees);
    const [u, v] = (await createTransform(british, mercator)).forward(400_000, 300_000);
    expect(Math.hypot(u - x, v - y)).toBeLessThan(0.01);
  });

  it('say when no shift between the datums is known', async () => {
    expect((await createTransform(await readSystem('+proj=longlat +ellps=bessel'), WGS84)).datumShift).toBe('unknown');
  });
});

describe('definitions', () => {
  it.each([
    '32633',
    'epsg:32633',
    'urn:ogc:def:crs:EPSG::32633',
    'http://www.opengis.net/def/crs/EPSG/0/32633',
    'EPSG:32633+5773',
  ])('knows %s', async (text) => expect(await readSystem(text)).toMatchObject({ code: 'EPSG:32633', unit: 1 }));

  it.each(['EPSG:1', 'mercator', '+proj=nothing', 'PROJCS["broken"', 'LOCAL_CS["site",UNIT["metre",1]]', 'EPSG:8857'])(
    'says why %s cannot be converted',
    async (text) => {
      const { projection, fault } = await readSystem(text);
      expect([projection, typeof fault]).toEqual([undefined, 'string']);
    },
  );

  it.each([
    '+proj=utm +zone=17 +south +datum=WGS84',
    '+proj=lcc +lat_0=35 +lon_0=-83 +lat_1=34 +lat_2=36 +x_0=150000 +datum=NAD83 +units=us-ft',
    '+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +ellps=clrk66 +towgs84=-8,160,176',
  ])('writes %s as WKT of the same meaning', async (text) => {
    const system = await readSystem(text);
    const [x, y] = (await createTransform(system, await readSystem(system.wkt ?? ''))).forward(400_000, 300_000);
    expect(Math.hypot(x - 400_000, y - 300_000)).toBeLessThan(1e-4);
  });
});

describe('the local system', () => {
  it.each([
    [[3.3, 50.7, 7.2, 53.6], 'WGS 1984 UTM Zone 31N'],
    [[177, -19, 180.2, -16], 'WGS 1984 UTM Zone 60S'],
    [[-10, 36, 30, 60], 'WGS 1984 Stereographic at 48N 10E'],
    [[-180, -90, 180, -63], 'WGS 1984 Stereographic at 90S 0E'],
  ])('of %j is %s', async (box, name) => expect((await localSystem(box as Box)).name).toBe(name));
});
