import { readFileSync } from 'node:fs';
import * as library from 'meshwright';
import { describe, expect, it } from 'vitest';
import { DOTS, folder, KITE, PLATE } from './folder.js';

const { mesh, readJson, readPoly, statistics, validate } = library;
const withPlate = (files = {}) => folder('meshwright', { 'plate.poly': PLATE, ...files });
const meshOf = (json: string) => (readJson(json) as library.ParsedMesh).mesh;
const square = (x: number) => [[[x, 0], [x + 1, 0], [x + 1, 1], [x, 1], [x, 0]]]; // prettier-ignore

describe('meshing', () => {
  it('writes a .poly with the holes of rings as well as of hole points', async () => {
    const frame = [-1, -1, 4, -1, 4, 2, -1, 2];
    const input = {
      rings: [frame, square(0)[0]],
      points: square(2)[0],
      segments: [0, 1, 1, 2, 2, 3, 3, 0],
      holes: [2.5, 0.5],
    };
    const { stdout } = await withPlate().run('- --from json --to poly', JSON.stringify(input));
    expect(statistics(mesh((readPoly(stdout) as library.ParsedInput).input)).area).toBe(13);
  });

  it('puts only data on standard output, and the summary on standard error', async () => {
    const { stdout, stderr } = await withPlate().run('- --from poly --min-angle 30 --verbose -o -', PLATE);
    const result = meshOf(stdout);
    expect(validate(result)).toEqual([]);
    expect(statistics(result).minAngle).toBeGreaterThanOrEqual(30);
    expect(stderr).toMatch(
      new RegExp(
        `^${result.labels.length} triangles.*\nAngles from 3[^]*Area-length ratio from 0\\.[^]*histogram[^]*All bounds met`,
      ),
    );
  });

  it.each<[string, library.MeshOptions]>([
    ['--max-area 0.1', { maxArea: 0.1 }],
    ['--max-edge-length 0.7', { maxEdgeLength: 0.7 }],
    ['--keep-segments boundary', { keepSegments: 'boundary' }],
    ['--max-steiner-points 3', { maxSteinerPoints: 3 }],
    ['--placement circumcenter', { placement: 'circumcenter' }],
    ['--placement frontal', { placement: 'frontal' }],
    ['--size 0.4 --growth 0.1', { size: 0.4, growth: 0.1 }],
    ['--max-angle 95', { maxAngle: 95 }],
    ['--size 0.4 --no-smooth', { size: 0.4, smooth: false }],
    ['--max-area 0.1 --smooth', { maxArea: 0.1, smooth: true }],
    ['--tolerance 1.1', { tolerance: 1.1 }],
    ['--simplify 0.8', { simplify: 0.8 }],
    ['--queue fifo', { queue: library.fifoQueue }],
    ['--queue heap', { queue: library.heapQueue }],
    ['--queue angle-bucket', { queue: library.angleBucketQueue }],
    ['--queue shortest-edge', { queue: library.shortestEdgeQueue }],
  ])('%s gives the mesh that the library gives', async (flags, options) => {
    const { stdout } = await withPlate().run(`plate.poly --min-angle 33 --to json ${flags}`);
    const expected = mesh(readPoly(PLATE).input, { minAngle: 33, ...options });
    expect(meshOf(stdout).points).toEqual(expected.points);
  });

  it('takes --conforming, --convex-hull and --fill-rule', async () => {
    const rings = [[0, 0, 4, 0, 4, 4, 0, 4], [1, 1, 2, 1, 2, 2, 1, 2]]; // prettier-ignore
    const open = DOTS + '1\n1 1 5\n0\n';
    const { run } = withPlate({
      'kite.poly': KITE,
      'open.poly': open,
      'frame.json': JSON.stringify({
        points: rings.flat(),
        segments: [0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4],
      }),
      'rings.json': JSON.stringify({ rings }),
    });
    const make = async (args: string) => meshOf((await run(`${args} --to json`)).stdout);
    expect(validate(await make('kite.poly --conforming'), { conforming: true })).toEqual([]);
    expect(statistics(await make('open.poly --convex-hull')).area).toBe(16);
    expect(statistics(await make('rings.json')).area).toBe(15);
    expect(statistics(await make('frame.json --fill-rule evenodd')).area).toBe(15);
    expect(statistics(await make('rings.json --fill-rule nonzero')).area).toBe(16);
  });

  it('takes --ambiguous-seeds', async () => {
    const { run } = withPlate({ 'on.poly': PLATE.replace('1 3.5 2 2.5', '1 3 2 2.5') });
    expect(meshOf((await run('on.poly --to json')).stdout).labels).not.toContain(2.5);
    expect(meshOf((await run('on.poly --ambiguous-seeds smallest --to json')).stdout).labels).toContain(2.5);
  });

  it('says why bounds were missed, and passes on warnings', async () => {
    const { run } = withPlate({ 'kite.poly': KITE, 'twice.node': DOTS.replace('5 1 2 5', '5 0 0 0') });
    expect((await run('kite.poly --min-angle 30')).stderr).toMatch(/Bounds not met by \d+ triangles?:\n.*sharper/);
    expect((await run('plate.poly --max-steiner-points 1')).stderr).toMatch(/limit on added points/);
    const { stderr } = await run('twice.node --drop-unused-points');
    expect(stderr).toMatch(/4 points[^]*Warning: .*Numbered from 0[^]*Nothing written/);
  });

  it('labels GeoJSON by feature', async () => {
    const features = [[square(0), square(2)], [square(4)]].map((coordinates) => ({
      type: 'Feature',
      geometry: { type: 'MultiPolygon', coordinates },
    }));
    const { run } = withPlate({ 'a.GEOJSON': JSON.stringify({ type: 'FeatureCollection', features }) });
    expect([...meshOf((await run('a.GEOJSON -o -')).stdout).labels].sort()).toEqual([0, 0, 0, 0, 1, 1]);
  });

  it('hands the readers their options', async () => {
    const line = '{"type":"MultiPoint","coordinates":[[0,0,5],[1,0],[0,1,5]]}';
    const { run } = withPlate({ 'a.csv': 'h;u;v\n7;0;0\n8;1,500;0\n9;0;1\n', 'a.geojson': line });
    const table = meshOf((await run('a.csv --columns u,v,h --decimal-mark , -o -')).stdout);
    expect([...table.points, ...table.attributes]).toEqual([0, 0, 1.5, 0, 0, 1, 7, 8, 9]);
    expect([...meshOf((await run('a.geojson --missing-height -2 -o -')).stdout).attributes]).toEqual([5, -2, 5]);
  });
});

describe('a finished mesh', () => {
  it("survives a trip through Triangle's files and JSON", async () => {
    const { run, read, list } = withPlate();
    await run('plate.poly --min-angle 25 -o a.ele');
    expect(list()).toEqual(['a.ele', 'a.node', 'a.poly', 'plate.poly']);
    await run('a.ele -o b.json');
    await run('b.json -o C.NODE');
    expect([read('C.NODE'), read('C.ELE')]).toEqual([read('a.node'), read('a.ele')]);
    expect(meshOf((await run('C.ELE -o -')).stdout)).toEqual(meshOf(read('b.json')));
  });

  it('is refined to bounds and to the limits of an .area file', async () => {
    const { run } = withPlate({ 'k.node': KITE.split('\n5\n')[0], 'k.ele': '1 3 1\n0 1 2 3 7', 'k.area': '1\n0 0.5' });
    for (const flags of ['--max-area 0.5', '--triangle-areas k.area']) {
      const result = meshOf((await run(`k.ele ${flags} -o -`)).stdout);
      expect(statistics(result).maxArea).toBeLessThanOrEqual(0.5);
      expect(statistics(result).area).toBeCloseTo(4);
      expect(new Set(result.labels)).toEqual(new Set([7]));
    }
  });
});

describe('output formats', () => {
  it.each(['geojson', 'msh', 'vtu', 'obj', 'off'] as const)('writes .%s', async (format) => {
    const { run, read } = withPlate();
    expect(await run(`plate.poly --quiet -o out.${format}`)).toMatchObject({ stdout: '', stderr: '' });
    expect(read(`out.${format}`)).toBe(library.joinChunks(library.writeAnyFormat(mesh(readPoly(PLATE).input), format)));
  });

  it('colours and sizes an SVG, and lets --to overrule the extension', async () => {
    const { run, read } = withPlate();
    await run('plate.poly --color-by angle --width 300 --to svg -o out.json');
    const options = { colorBy: 'angle', width: 300, title: 'plate.poly' } as const;
    expect(read('out.json')).toBe(library.joinChunks(library.writeSvg(mesh(readPoly(PLATE).input), options)));
  });
});

describe('the command line', () => {
  it('has help and a version', async () => {
    const { run } = withPlate();
    expect((await run('--help')).stdout).toMatch(/Usage: meshwright <input>[^]*--min-angle[^]*Examples/);
    expect((await run('--version')).stdout).toMatch(/^\d+\.\d+\.\d+/);
  });

  it.each([
    ['', /Missing required argument 'input'/],
    ['plate.poly out.svg', /Too many arguments.*-o.*--zones/],
    ['plate.poly --size 1e-9', /--size.* triangles/],
    ['a.dwg', /as DXF/],
    ['plate.poly --min-angel 30', /Did you mean --min-angle/],
    ['plate.poly --min-angle 60', /--min-angle.*below 60/],
    ['plate.poly --max-area 1,5', /--max-area.*greater than 0/],
    ['plate.poly --max-area 1e-30', /--max-area.* triangles/],
    ['plate.poly --queue best', /fifo, heap/],
    ['plate.poly -o a.svg -o b.svg', /only one output/],
    ['plate.poly -o a.png', /Cannot write a.png.*\.svg/],
    ['plate.poly --color-by angle -o a.msh', /only to SVG/],
    ['dots.node --fill-rule nonzero', /"rings"/],
    ['plate.poly --triangle-areas plate.poly', /needs a finished mesh/],
    ['absent.poly', /Cannot read absent.poly: no such file/],
    ['- -o a.svg', /format of standard input.*--from/],
    ['cut.poly -o a.svg', /cut.poly.*3/],
  ])('refuses "%s"', async (args, message) => {
    await withPlate({ 'a.dwg': '', 'dots.node': DOTS, 'cut.poly': '3 2\n1 0 0\n2 1' }).refuses(args, message);
  });
});

describe('the summary', () => {
  const SQUARE = '{"rings":[[0,0,5,0.01,10,0,10,10,0,10]]}';
  const summary = async (content: string, flags: string) =>
    (await folder('meshwright', { 'a.json': content }).run(`a.json ${flags}`)).stderr;

  it.each(['--growth 0.5', '--conforming'])('counts %s as a bound', async (flags) => {
    expect(await summary(SQUARE, flags)).toContain('All bounds met');
  });

  it('does not praise an empty mesh', async () => {
    expect(await summary('{"points":[0,0,1,1]}', '--size 1')).toMatch(/^0 triangles(?![^]*All bounds met)/);
  });

  it('tells what simplifying did', async () => {
    expect(await summary(SQUARE, '--simplify 0.1')).toContain('Cleaning simplified 1 point away, and moved nothing by');
  });

  it('explains far more triangles than the size asks for, and its advice works', async () => {
    const turns = Array.from({ length: 1500 }, (_, k) => (2 * Math.PI * k) / 1500);
    const disk = JSON.stringify({ rings: [turns.map((turn) => [10 * Math.cos(turn), 10 * Math.sin(turn)])] });
    const count = (text: string) => parseInt(text.replaceAll(',', ''));
    const plain = await summary(disk, '--size 1');
    expect(plain).toContain('--size alone asks for about 730 triangles');
    for (const advice of ['--simplify 0.1', '--growth 0.5']) {
      const advised = await summary(disk, `--size 1 ${advice}`);
      expect(count(advised)).toBeLessThan(0.7 * count(plain));
      expect(advised).not.toContain('--size alone');
    }
    expect(await summary(SQUARE, '--size 0.14')).not.toContain('--size alone');
  });
});

it('says what to keep in place of a format that is only written', () =>
  folder('meshwright', { 'a.msh': '' }).refuses('a.msh -o a.svg', /only written.*keep it as \.json or \.ele/));

it('has each flag of the help once in the manual, and no other', async () => {
  const flagsIn = (lines: string[] | null) => (lines?.join().match(/--[a-z-]+/g) ?? []).sort();
  const { stdout } = await folder('meshwright').run('--help');
  const manual = readFileSync(new URL('../../../docs/command-line.md', import.meta.url), 'utf8');
  expect(flagsIn(manual.match(/^\| `-.*? \|/gm))).toEqual(flagsIn(stdout.match(/^ {2}(?:-\w, )?--\S+/gm)));
});
