import {
  formatOfFileName,
  joinChunks,
  readAnyFormat,
  writableFormats,
  writeAnyFormat,
  writeSvg,
} from '@meshwright/formats';
import { describe, expect, test } from 'vitest';
import { box, failure, mesh, plate } from './support.js';

const written = (source, format, options?) => joinChunks(writeAnyFormat(source, format, options));
const numbers = (text) => text.trim().split(/\s+/).map(Number);

describe('by name', () => {
  test.each([
    ['dir.v2/a.1.ELE', 'ele'],
    ['a.GeoJSON', 'geojson'],
    ['XYZ', 'csv'],
    ['a.svg/b', undefined],
    ['a.constructor', undefined],
  ])('%s is %s', (name, format) => {
    expect(formatOfFileName(name)).toBe(format);
  });

  test('a stated format wins over the name, and an unknown one lists the choices', () => {
    expect(readAnyFormat('1,2', { fileName: 'a.node', format: 'csv' }).input.points).toEqual(Float64Array.of(1, 2));
    for (const action of [
      () => readAnyFormat('', { fileName: 'a.shp' }),
      () => readAnyFormat('', { format: 'svg' }),
      () => written(plate(), 'csv'),
    ]) {
      expect(failure(action)).toMatchObject({
        code: 'unsupported-format',
        message: expect.stringContaining('geojson'),
      });
    }
  });
});

const large = mesh({ rings: [box(0, 0, 1)] }, { maxArea: 3e-5 });

describe.each(writableFormats)('%s', (format) => {
  test('comes in chunks of bounded length', () => {
    const lengths = Array.from(writeAnyFormat(large, format), (chunk) => chunk.length);
    expect(Math.max(...lengths)).toBeLessThan(100_000);
    expect(lengths.reduce((a, b) => a + b)).toBeGreaterThan(300_000);
  });

  test('leaves the mesh as it was, and copes with an empty one', () => {
    const source = plate();
    written(source, format);
    expect(source).toEqual(plate());
    for (const points of [[], [1, 1], [0, 0, 1, 0]]) {
      expect(written(mesh({ points }), format)).not.toMatch(/NaN|undefined|Infinity/);
    }
  });
});

test.each(writableFormats.filter((format) => format !== 'ele'))(
  '%s refuses a coordinate that is not finite',
  (format) => {
    const source = plate();
    source.points[0] = NaN;
    expect(failure(() => written(source, format)).code).toBe('invalid-mesh');
  },
);

test.each([{ firstNumber: 2 }, { colorBy: 'area' }, { width: 0 }, { width: '9"><x' }])(
  'refuses the option %j at once',
  (options) => {
    expect(failure(() => writeAnyFormat(plate(), 'firstNumber' in options ? 'node' : 'svg', options)).code).toBe(
      'invalid-option',
    );
  },
);

test('OBJ has the first attribute as its height', () => {
  const source = plate();
  const text = written(source, 'obj');
  const rows = (letter) => Array.from(text.matchAll(new RegExp(`^${letter} (.*)`, 'gm')), ([, row]) => numbers(row));
  expect(rows('v').flatMap(([x, y]) => [x, y])).toEqual([...source.points]);
  expect(rows('v').map(([, , z]) => z)).toEqual([...source.attributes.filter((_, i) => i % 2 === 0)]);
  expect(rows('f').flat()).toEqual(Array.from(source.triangles, (point) => point + 1));
});

test('VTU holds the triangles, labels, markers and attributes', () => {
  const source = plate();
  const text = written(source, 'vtu');
  const array = (name) => numbers(new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(text)[1]);
  expect(array('points').filter((_, i) => i % 3 < 2)).toEqual([...source.points]);
  expect(array('connectivity')).toEqual([...source.triangles]);
  expect(array('label')).toEqual([...source.labels]);
  expect(array('marker')).toEqual([...source.pointMarkers]);
  expect(array('attribute_1')).toEqual([...source.attributes.filter((_, i) => i % 2 === 1)]);
});

test('MSH gives every label a positive tag of its own, and keeps those that are tags already', () => {
  const source = plate();
  const values = [0, -0, -3, 0.5, 1, 3, 2 ** 40];
  source.labels = source.labels.map((_, t) => values[t % values.length]);
  const text = written(source, 'msh');
  const labelOfTag = new Map(Array.from(text.matchAll(/^2 (\d+) "label_(.*)"$/gm), ([, tag, label]) => [+tag, +label]));
  expect(Object.fromEntries(labelOfTag)).toEqual({ 1: 1, 2: -3, 3: 3, 4: 0, 5: 0.5, 6: 2 ** 40 });
  const tags = Array.from(text.matchAll(/^\d+ 2 2 (\d+) \d+ \d+ \d+ \d+$/gm), ([, tag]) => +tag);
  expect(tags.map((tag) => labelOfTag.get(tag))).toEqual(Array.from(source.labels, (label) => label + 0));
});

describe('SVG', () => {
  const svg = (source, options?) => joinChunks(writeSvg(source, options));
  const countsByFill = (text) => {
    const counts = {};
    for (const [, fill, data] of text.matchAll(/<path fill="(#\w+)" stroke-width="[^"]*" d="([^"]*)"/g)) {
      counts[fill] = (counts[fill] ?? 0) + data.split('z').length - 1;
    }
    return counts;
  };
  const legendColor = (text, entry) => new RegExp(`fill="(#\\w+)"/><text[^>]*>${entry}<`).exec(text)[1];

  test('draws each triangle once, in the colour of its label', () => {
    const source = plate();
    const text = svg(source);
    const count = (label) => source.labels.filter((other) => other === label).length;
    expect(countsByFill(text)).toEqual({
      [legendColor(text, 'label -1.5')]: count(-1.5),
      [legendColor(text, 'label 2')]: count(2),
    });
    expect(Object.values(countsByFill(svg(source, { colorBy: 'none' })))).toEqual([source.labels.length]);
  });

  test.each([
    [5, '0–10°'],
    [22, '20–25°'],
    [30, '30–35°'],
    [45, '40–50°'],
  ])('colours a smallest angle of %i° as %s, however it is turned', (angle, entry) => {
    for (let turn = 0; turn < 360; turn += 25) {
      const ray = (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const text = svg(mesh({ points: [[0, 0], ray(turn), ray(turn + angle)] }), { colorBy: 'angle' });
      expect(countsByFill(text)).toEqual({ [legendColor(text, entry)]: 1 });
    }
  });

  test('colours by height and by quality', () => {
    const slope = mesh({ points: [0, 0, 1, 0, 0, 1], attributes: [0, 0, 80] });
    const [byHeight, byQuality] = ['height', 'quality'].map((colorBy) => svg(slope, { colorBy }));
    expect(countsByFill(byHeight)).toEqual({ [legendColor(byHeight, '20 to 30')]: 1 });
    expect(countsByFill(byQuality)).toEqual({ [legendColor(byQuality, '0.8–0.9')]: 1 });
    expect(failure(() => svg(mesh({ rings: [box(0, 0, 1)] }), { colorBy: 'height' })).message).toMatch(/no heights/);
  });

  test('has y up', () => {
    const source = { ...mesh({ points: [0, 0, 2, 0, 0, 1] }), triangles: Uint32Array.of(0, 1, 2) };
    expect(svg(source)).toContain('d="M0 500000l1000000 0l-1000000-500000z"');
  });

  test.each([
    ['tiny', (value) => value * 2 ** -900],
    ['huge', (value) => value * 2 ** 900],
    ['far away', (value) => value + 6_300_000],
  ])('draws the same picture of a mesh that is %s', (_, move) => {
    const source = mesh({ rings: [box(0, 0, 4), box(1, 1, 1)] });
    const options = { colorBy: 'angle' };
    expect(svg({ ...source, points: source.points.map(move) }, options)).toBe(svg(source, options));
  });

  test('marks exactly the triangles that miss a bound', () => {
    const sharp = mesh({ rings: [[0, 0, 9, 0, 9, 1]] }, { minAngle: 30 });
    const marks = /<g class="unmet"[^]*?<\/g>/.exec(svg(sharp))[0];
    expect(marks.match(/z/g)).toHaveLength(sharp.report.unmetTriangles.length);
    expect(marks.match(/<circle/g)).toHaveLength(sharp.report.unmetTriangles.length);
    expect(svg(mesh({ rings: [box(0, 0, 1)] }))).not.toContain('unmet');
  });

  test('takes a width, and keeps a title as text', () => {
    const text = svg(plate(), { width: 300, title: '</title><script>&\0' });
    expect(text).toMatch(/^<svg [^>]*width="300"/);
    expect(text).toContain('<title>&#60;/title&#62;&#60;script&#62;&#38; </title>');
  });

  test('stays small at 100,000 triangles', () => {
    const source = mesh({ rings: [box(0, 0, 1)] }, { maxArea: 1.1e-5 });
    const text = svg(source, { colorBy: 'angle' });
    expect(source.labels.length).toBeGreaterThan(100_000);
    expect(text.length / source.labels.length).toBeLessThan(40);
    expect(text.match(/</g).length).toBeLessThan(500);
  });
});
