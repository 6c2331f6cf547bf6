import { once } from 'node:events';
import { copyFileSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { folder, PLATE } from './folder.js';

const JOB = 'plate.poly --min-angle 30 --max-area 0.01 --parts 2';

test('parts meshed by separate commands join to the mesh that threads make', async () => {
  const { run, read, refuses, path } = folder('meshwright', { 'plate.poly': PLATE });
  await run(`${JOB} --write-parts parts`);
  expect(readdirSync(path('parts')).sort()).toEqual(['part-0.json', 'part-1.json']);
  await run('parts/part-0.json -o parts/mesh-0.json');
  await refuses(`${JOB} --join-parts parts -o joined.json`, /no mesh yet: 1\./);
  copyFileSync(path('parts/mesh-0.json'), path('parts/mesh-1.json'));
  await refuses(`${JOB} --join-parts parts -o joined.json`, /part 1 does not fit/);
  await run('parts/part-1.json -o parts/mesh-1.json');

  expect((await run(`${JOB} --join-parts parts -o joined.json`)).stderr).toContain('All bounds met');
  await run(`${JOB} --threads 2 -o threads.json`);
  expect(read('joined.json')).toBe(read('threads.json'));

  await refuses(`${JOB} --min-angle 33 --join-parts parts -o other.json`, /not the part that this command cuts/);
  await refuses(`${JOB} --write-parts parts`, /already holds/);
});

test('--write-parts tells what is wrong with the input', async () => {
  const { run } = folder('meshwright', {
    'a.json': '{"rings":[[0,0,4,0,4,4,0,4]],"holes":[9,9],"colour":1}',
    'degrees.geojson': '{"type":"Polygon","coordinates":[[[15,48],[15.1,48],[15,48.1],[15,48]]]}',
    'slope.asc': 'ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 100\n1 3\n1 3\n',
  });
  const warnings = async (line: string) => (await run(`${line} --parts 2`)).stderr.match(/^Warning.*/gm);
  expect(await warnings('a.json --size 0.2 --write-parts a')).toEqual([
    expect.stringContaining('colour'),
    expect.stringContaining('outside the mesh'),
  ]);
  expect(await warnings('degrees.geojson --crs EPSG:4326 --size 100 --write-parts b')).toEqual([
    expect.stringContaining('--project'),
  ]);
  expect(await warnings('slope.asc --size 10 --write-parts c')).toBeNull();
});

test.each([
  ['--write-parts parts', /needs --parts/],
  ['--parts 2 --write-parts parts -o a.json', /makes no mesh/],
  ['--parts 2 --write-parts parts --join-parts parts', /not both/],
  ['--parts 2 --threads 2 --join-parts parts', /--threads has no effect/],
  ['--parts 2 --write-parts plate.poly', /Cannot write plate.poly/],
  ['--threads 2 --queue fifo', /--queue cannot be combined with --threads/],
  ['--parts 2 --heights plate.poly --max-error 1', /--max-error cannot be combined with --threads/],
])('%s is refused', (flags, message) =>
  folder('meshwright', { 'plate.poly': PLATE }).refuses(`plate.poly --min-angle 30 ${flags}`, message),
);

test('Ctrl-C ends the threads and leaves no file', async () => {
  const { start, list } = folder('meshwright', { 'plate.poly': PLATE });
  const child = start('plate.poly --size 0.002 --threads 2 -o plate.msh');
  await sleep(1500);
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(list()).toEqual(['plate.poly']);
});
