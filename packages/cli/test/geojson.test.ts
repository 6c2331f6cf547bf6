import { expect, it } from 'vitest';
import { watchSize } from '../src/meshwright/size-watch.js';
import { folder } from './folder.js';

it('keeps the crs, and names the flag that keeps mixed heights', async () => {
  const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32633' } };
  const input = JSON.stringify({ type: 'MultiPoint', crs, coordinates: [[0, 0, 5], [1, 0], [0, 1]] }); // prettier-ignore
  const { stdout, stderr } = await folder('meshwright').run('- --from geojson --to geojson', input);
  expect(JSON.parse(stdout).crs).toEqual(crs);
  expect(stderr).toMatch(/Set --missing-height to keep them/);
});

it.each([
  ['json', 512, 1],
  ['geojson', 513, 1],
  ['json', 511, 0],
  ['msh', 513, 0],
])('%s of %i MiB gets %i warnings that it cannot be read back', (format, mebibytes, count) => {
  const warnings = [];
  const chunks = Array(mebibytes).fill(' '.repeat(2 ** 20));
  expect([...watchSize(chunks, format, 'big', warnings)]).toHaveLength(mebibytes);
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/big is over 512 MiB.*\.ele/)));
});
