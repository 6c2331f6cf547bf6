import { type RasterLayer, readLayer } from '@meshwright/formats-gis';
import { createTransform, readSystem, WGS84 } from '@meshwright/formats-gis/internal';
import { gzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { checkedWindow } from '../src/raster/window.js';
import { bytesOf, openRaster } from './support.js';

const valueAt = (column: number, row: number) => (column === 3 && row === 2 ? NaN : 100 + column + 2 * row);
const expected = ({ column, row, width, height }: Record<string, number>, value = valueAt) =>
  Array.from({ length: width * height }, (_, i) => value(column + (i % width), row + Math.floor(i / width)));
const WHOLE = { column: 0, row: 0, width: 35, height: 20 };

describe('GeoTIFF', () => {
  // prettier-ignore
  const kinds = [
    'strips', 'lzw', 'deflate', 'zstd', 'lerc', 'packbits', 'big-endian', 'point', 'scaled',
  ];
  it.each(kinds)('reads %s as GDAL wrote it', async (name) => {
    const raster = await openRaster(`${name}.tif`);
    expect(raster).toMatchObject({
      origin: [500005, 3999997.5],
      columnStep: [10, 0],
      rowStep: [0, -5],
      crs: 'EPSG:32617',
    });
    expect([...(await raster.read())]).toEqual(expected(WHOLE));
    const window = { column: 2, row: 1, width: 31, height: 17 };
    expect([...(await raster.read(window))]).toEqual(expected(window));
  });

  it('gives no data, and not 0, for tiles that were never written', async () => {
    const window = { column: 10, row: 10, width: 25, height: 10 };
    const values = await (await openRaster('sparse.tif')).read(window);
    expect([...values]).toEqual(expected(window, (column, row) => (column < 16 ? valueAt(column, row) : NaN)));
  });

  it('places a turned raster', async () => {
    expect(await openRaster('turned.tif')).toMatchObject({
      origin: [500005.5, 4000001],
      columnStep: [8, 6],
      rowStep: [3, -4],
    });
  });

  it('reads a system that has no code', async () => {
    const { crs = '', origin } = await openRaster('custom.tif');
    const [longitude, latitude] = (await createTransform(await readSystem(crs), WGS84)).forward(...origin);
    expect(longitude).toBeCloseTo(-82.9736820876115, 8);
    expect(latitude).toBeCloseTo(35.0109816236581, 8);
  });

  it('fetches only the tiles of a window', async () => {
    const bytes = bytesOf('lzw.tif');
    let reads = 0;
    const read = (offset: number, length: number) => (reads++, bytes.subarray(offset, offset + length));
    const raster = (await readLayer({ size: bytes.length, read })) as RasterLayer;
    reads = 0;
    expect([...(await raster.read({ column: 17, row: 17, width: 2, height: 1 }))]).toEqual([151, 152]);
    expect(reads).toBe(1);
  });

  it('reads a Blob', async () => {
    const raster = (await readLayer(new Blob([bytesOf('lzw.tif') as Uint8Array<ArrayBuffer>]))) as RasterLayer;
    expect([...(await raster.read())]).toEqual(expected(WHOLE));
  });

  it('refuses a file that is cut short anywhere', async () => {
    const bytes = bytesOf('deflate.tif');
    for (let length = 0; length < bytes.length; length += 13) {
      await expect(openRaster('deflate.tif', { tif: bytes.subarray(0, length) })).rejects.toMatchObject({
        code: 'invalid-file',
      });
    }
  });

  it.each(['lzma', 'lerc-nan', 'big-endian-predictor'])('says how to convert %s', async (name) => {
    await expect(openRaster(`${name}.tif`).then((raster) => raster.read())).rejects.toThrow(
      `gdal_translate -co COMPRESS=DEFLATE ${name}.tif`,
    );
  });

  it('refuses a window outside the raster', async () => {
    await expect((await openRaster('lzw.tif')).read({ ...WHOLE, column: 1 })).rejects.toThrow(/within 35 by 20/);
  });
});

describe('ESRI ASCII grid', () => {
  const header = 'ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\nNODATA_value -1\n';
  const text = `${header}1.5 2 3\n4 -1 6\n`;
  const read = (content: string | Uint8Array, fileName = 'grid.asc') =>
    readLayer(content, { fileName }) as Promise<RasterLayer>;

  it.each([
    ['plain', text],
    ['with Windows line ends, a mark and upper case', `\uFEFF${text.toUpperCase().replaceAll('\n', '\r\n')}`],
    ['with rows wrapped', `${header}1.5 2\n3 4\t-1\n6`],
    ['with decimal commas', text.replace('.', ',')],
    ['with centres', text.replace('xllcorner 100', 'xllcenter 105').replace('yllcorner 200', 'yllcenter 205')],
    ['with nan', text.replaceAll('-1', 'nan')],
    ['with the default for no data', text.replace('NODATA_value -1\n', '').replace('-1', '-9999')],
    ['in UTF-16', new Uint8Array(Buffer.from(`\uFEFF${text}`, 'utf16le'))],
    ['in gzip', gzipSync(Buffer.from(text))],
  ])('reads it %s', async (_, content) => {
    const grid = await read(content);
    expect(grid).toMatchObject({ width: 3, height: 2, origin: [105, 215], columnStep: [10, 0], rowStep: [0, -10] });
    expect([...(await grid.read())]).toEqual([1.5, 2, 3, 4, NaN, 6]);
    expect([...(await grid.read({ column: 2, row: 1, width: 1, height: 1 }))]).toEqual([6]);
  });

  it('is known by its header, whatever its name', async () => {
    expect((await read(text, 'grid.txt')).kind).toBe('raster');
  });

  it.each([
    [`${header}1 2 3\n4 5`, /cut short: 3 by 2 values are announced, and 5 follow/],
    [`${text}7`, /header does not fit/],
    [`${header}1 2 3\n4 x 6`, /row 2, column 2 is "x"/],
    [text.replace('cellsize 10\n', ''), /cellsize/],
    [text.replace('ncols 3', 'ncols 3000000000'), /too short/],
  ])('names the fault of %j', async (content, message) => {
    await expect(read(content).then((grid) => grid.read())).rejects.toThrow(message);
  });
});

it('refuses a window of over 100 million values, and says how to thin the raster', () => {
  expect(() => checkedWindow({ name: 'dem.tif', width: 20_000, height: 20_000 })).toThrow(/-outsize 50% 50% dem.tif/);
});
