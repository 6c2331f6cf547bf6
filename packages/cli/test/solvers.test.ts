import { joinChunks, mesh, readPoly, writeAnyFormat, writeGlb } from 'meshwright';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { folder, KITE, PLATE } from './folder.js';

const STRAY = PLATE.replace('10 2 1 1', '11 2 1 1').replace('11 1\n', '11 9 9 0 0\n11 1\n');
const setUp = () =>
  folder('meshwright', {
    'a.poly': STRAY,
    'kite.poly': KITE,
    'far.csv': '500000.01,5400000\n500000.2,5400000\n500000,5400000.2',
  });

it.each([
  ['msh', '--order 2 --unique-tags', { order: 2, uniqueTags: true }],
  ['msh', '--keep-unused-points --keep-inner-lines', { keepUnusedPoints: true, keepInnerLines: true }],
  ['inp', '--order 2', { order: 2 }],
  ['vtu', '--height-as-z', { heightAsZ: true }],
  ['obj', '--origin 1,-2', { origin: [1, -2] }],
  ['2dm', '--keep-unused-points', { keepUnusedPoints: true }],
])('writes .%s with %s', async (format, flags, options) => {
  const { run, read } = setUp();
  await run(`a.poly ${flags} -o out.${format}`);
  const written = (given?) => joinChunks(writeAnyFormat(mesh(readPoly(STRAY).input), format, given));
  expect(read(`out.${format}`)).toBe(written(options));
  expect(read(`out.${format}`)).not.toBe(written());
});

it('writes binary glTF, and a six-node .ele with its nodes', async () => {
  const { run, path, table } = setUp();
  await run('a.poly -o out.GLB');
  expect(readFileSync(path('out.GLB'))).toEqual(Buffer.concat([...writeGlb(mesh(readPoly(STRAY).input))]));
  await run('kite.poly --order 2 -o out.ele');
  expect([table('out.ele')[0], table('out.node')[0][0]]).toEqual([[2, 6, 0], 9]);
});

it('lists the physical groups, and names the flag when they share a number', async () => {
  const { run } = setUp();
  expect((await run('kite.poly -o a.msh')).stderr).toMatch(
    /Surface groups: 1 "label_0"\nLine groups: 1 "marker_1"\n[^]*--unique-tags/,
  );
  expect((await run('kite.poly --unique-tags -o a.msh')).stderr).not.toContain('--unique-tags');
});

it('warns that OBJ cannot hold map coordinates, and names the flag', async () => {
  const { run } = setUp();
  expect((await run('far.csv -o a.obj')).stderr).toMatch(/32-bit.*--origin/);
  expect((await run('far.csv --origin auto -o a.obj')).stderr).not.toContain('Warning');
});

it('says where bounds were missed', async () => {
  const { stderr } = await setUp().run('kite.poly --min-angle 30 --max-steiner-points 0');
  expect(stderr).toMatch(/ {2}near \(4, -?0\.3333333333\)\n/);
});

it.each([
  ['a.poly --order 2 -o a.obj', /--order applies only to MSH, INP, VTU, ELE and NODE output/],
  ['a.poly --order 3 -o a.msh', /1 or 2/],
  ['a.poly --origin 1 -o a.obj', /auto, or a position/],
  ['a.poly --keep-unused-points --drop-unused-points -o a.msh', /not both/],
])('refuses "%s"', async (args, message) => {
  await setUp().refuses(args, message);
});
