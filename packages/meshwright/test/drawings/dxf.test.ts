import { readDxf } from 'meshwright/cad';
import { describe, expect, test } from 'vitest';
import { box, circle, dxf, line, measure } from './support.js';

const { PI } = Math;
const MIRRORED = '210 0 220 0 230 -1';
const read = (entities, parts, options) => readDxf(dxf(entities, parts), options);

describe('entities', () => {
  test.each([
    ['a circle', [circle(1, 2, 3)], 9 * PI, [-2, -1, 4, 5]],
    ['a mirrored circle', [`${circle(5, 0, 1)} ${MIRRORED}`], PI, [-6, -1, -4, 1]],
    ['an arc through 0°', ['ARC 10 0 20 0 40 1 50 270 51 90', line(0, 1, 0, -1)], PI / 2, [0, -1, 1, 1]],
    ['a mirrored arc', [`ARC 10 1 20 0 40 1 50 270 51 90 ${MIRRORED}`, line(-1, 1, -1, -1)], PI / 2, [-2, -1, -1, 1]],
    ['an ellipse', ['ELLIPSE 10 0 20 0 11 0 21 4 40 0.5 41 0 42 6.28319'], 8 * PI, [-2, -4, 2, 4]],
    [
      'a mirrored half ellipse',
      [`ELLIPSE 10 5 20 0 11 2 21 0 40 0.5 41 0 42 ${PI} ${MIRRORED}`, line(3, 0, 7, 0)],
      PI,
      [3, -1, 7, 0],
    ],
    ['bulges', ['LWPOLYLINE 90 4 70 1 10 0 20 0 91 7 10 4 20 0 42 1 10 4 20 2 10 0 20 2 42 -1'], 8, [0, 0, 5, 2]],
    ['a mirrored polyline', [`LWPOLYLINE 70 1 10 1 20 0 42 1 10 3 20 0 ${MIRRORED}`], PI / 2, [-3, -1, -1, 0]],
    [
      'an old polyline',
      ['POLYLINE 70 1', 'VERTEX 10 0 20 0 42 1', 'VERTEX 10 9 20 9 70 16', 'VERTEX 10 2 20 0 42 1', 'SEQEND'],
      PI,
      [0, -1, 2, 1],
    ],
    [
      'a rational spline',
      [
        'SPLINE 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2 41 2 41 1 41 1 41 2 10 1 20 0 10 1 20 1 10 -1 20 1 10 -1 20 0',
        line(1, 0, -1, 0),
      ],
      PI / 2,
      [-1, 0, 1, 1],
    ],
    [
      'a spline of fit points',
      ['SPLINE 11 0 21 0 11 3 21 0 12 0 22 1 13 0 23 -1', line(0, 0, 3, 0)],
      1.8,
      [0, 0, 3, 0.75],
    ],
  ])('%s', (_, entities, area, bounds) => {
    expect(measure(read(entities))).toMatchObject({ area: expect.closeTo(area, 5), box: bounds, codes: [] });
  });

  test('blocks nest, with base points, scales, turns, mirrors and arrays', () => {
    const blocks = [
      'BLOCK 2 Tile 10 1 20 1',
      ...box(1, 1, 3, 2),
      'ENDBLK',
      'BLOCK 2 Row',
      'INSERT 2 TILE 70 3 44 5 41 2',
      'ENDBLK',
    ];
    expect(measure(read(['INSERT 2 Row 10 10 20 0 50 90'], { blocks }))).toMatchObject({
      area: expect.closeTo(12),
      box: [9, 0, 10, 14],
    });
    expect(measure(read([`INSERT 2 Tile 10 10 20 0 42 -1 ${MIRRORED}`], { blocks })).box).toEqual([-12, -1, -10, 0]);
  });

  test('one warning counts all that is skipped', () => {
    const others = [
      'TEXT 1 a',
      'TEXT 1 b',
      'HATCH',
      'DIMENSION',
      `${circle(0, 0, 9)} 67 1`,
      circle(0, 0, 8, 'Off'),
      'INSERT 2 Gone',
    ];
    const { warnings, input } = read([circle(0, 0, 1), ...others], { tables: ['LAYER 2 OFF 62 -7'] });
    expect(input.paths).toHaveLength(1);
    expect(warnings).toHaveLength(1);
    expect(warnings[0].message).toMatch(/2 TEXT, 1 HATCH, 1 DIMENSION, 1 in paper space, 1 hidden, 1 INSERT of "Gone"/);
  });
});

describe('outlines', () => {
  const gapped = (gap) => [line(0, 0, 10, 0), line(10, 0, 10, 10), line(10, 10, 0, 10), line(0, 10, 0, gap)];

  test.each([
    ['loops fill by nesting', [...box(0, 0, 9, 9), ...box(1, 1, 8, 8), ...box(2, 2, 3, 3)], 33, []],
    ['a small gap is welded', gapped(5e-4), 100, []],
    [
      'what is drawn twice does not cancel',
      [
        ...box(0, 0, 4, 4),
        line(4, 0, 0, 0),
        circle(2, 2, 1),
        'ARC 10 2 20 2 40 1 50 10 51 200',
        'ARC 10 2 20 2 40 1 50 200 51 10',
      ],
      16 - PI,
      ['repeated-entities'],
    ],
    [
      'areas that share a side are both filled',
      [...box(0, 0, 2, 2), ...box(2, 0, 5, 2)],
      10,
      ['repeated-entities', 'stray-lines'],
    ],
    ['diagonals cut no hole', [...box(0, 0, 2, 2), line(0, 0, 2, 2), line(2, 0, 0, 2)], 4, ['stray-lines']],
    [
      'a hole may touch its outline',
      [...box(0, 0, 4, 4), line(0, 0, 2, 1), line(2, 1, 1, 2), line(1, 2, 0, 0)],
      14.5,
      [],
    ],
    [
      'a line to a hole does not fill it',
      [...box(0, 0, 4, 4), ...box(1, 1, 2, 2), line(0, 0, 1, 1)],
      15,
      ['stray-lines'],
    ],
    [
      'center lines do not either',
      [...box(0, 0, 4, 4), circle(2, 2, 1), line(-1, 2, 5, 2), line(2, -1, 2, 5)],
      16 - PI,
      ['stray-lines'],
    ],
    [
      'copies may hide a gap from both sides',
      [...gapped(5e-4), line(0, 0, 10, 1e-4), line(1e-4, 10, 0, 5e-4)],
      100,
      ['repeated-entities'],
    ],
    [
      'a closed polyline may be a mere line',
      [...box(0, 0, 4, 4), 'LWPOLYLINE 70 1 10 1 20 1 10 2 20 1'],
      16,
      ['stray-lines'],
    ],
    ['a side may be drawn too long', [line(-1, 0, 10, 0), ...gapped(0).slice(1)], 100, ['stray-lines']],
    [
      'or in parts that overlap',
      [line(0, 0, 6, 0), line(4, 0, 10, 0), ...gapped(0).slice(1)],
      100,
      ['repeated-entities'],
    ],
  ])('%s', (_, entities, area, codes) => {
    expect(measure(read(entities))).toMatchObject({ area: expect.closeTo(area, 2), codes });
  });

  test('a gap is reported with its place and width, and a tolerance closes it', () => {
    const [gap] = read(gapped(0.25)).warnings;
    expect(gap).toMatchObject({ code: 'open-outline', where: [[0, 0.125]] });
    expect(gap.message).toContain('0.25 wide at (0, 0.125)');
    expect(measure(read(gapped(0.25), {}, { tolerance: 0.3 }))).toMatchObject({ area: expect.closeTo(100), codes: [] });
  });

  test('a break line that nearly meets a side is led onto it', () => {
    const { result } = measure(read([circle(0, 0, 5), line(0, 0, 3, 3.99999)]));
    expect(result.labels.length).toBeLessThan(600);
  });

  test('a slit that is properly drawn stays open', () => {
    const corners = [
      [0, 0],
      [9, 0],
      [9, 9],
      [4.0001, 9],
      [4.0001, 8],
      [4, 8],
      [4, 9],
      [0, 9],
    ];
    const { input, warnings } = read(corners.map((from, i) => line(...from, ...corners[(i + 1) % 8])));
    expect([input.paths.length, input.paths[0].curves.length, warnings]).toEqual([1, 8, []]);
  });
});

describe('layers', () => {
  const entities = [line(0, 0, 4, 0, 'Fixed'), ...box(0, 0, 4, 4, 'Free').slice(1), 'INSERT 8 Holes 2 Hole 10 2 20 2'];
  const blocks = ['BLOCK 2 Hole', circle(0, 0, 1), 'ENDBLK'];

  test("mark each side, and a block's layer 0 is that of its INSERT", () => {
    const { points, segments, segmentMarkers, markerNames } = measure(read(entities, { blocks })).result;
    segmentMarkers.forEach((marker, segment) => {
      const [x, y] = [0, 1].map(
        (k) => (points[2 * segments[2 * segment] + k] + points[2 * segments[2 * segment + 1] + k]) / 2,
      );
      expect(markerNames[marker]).toBe(y === 0 ? 'Fixed' : Math.hypot(x - 2, y - 2) < 1.5 ? 'Holes' : 'Free');
    });
  });

  test('can be chosen, and a misspelt one is refused', () => {
    expect(measure(read(entities, { blocks }, { layers: ['holes'] })).area).toBeCloseTo(PI, 5);
    expect(() => read(entities, { blocks }, { layers: ['Hole'] })).toThrow(/"Hole".*"Fixed", "Free", "Holes"/);
  });
});

describe('files', () => {
  const text = dxf([circle(0, 0, 1, 'Außen')]);
  const expected = readDxf(text);

  test.each([
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['a byte-order mark, a comment and padding', Buffer.from(`\uFEFF999\nhi\n${text.replaceAll('\n', ' \n  ')}\n\n`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['a code page', Buffer.from(text, 'latin1')],
    ['escapes', text.replace('ß', '\\U+00DF')],
    ['no EOF', text.replace('0\nEOF\n', '')],
    ['chunks', [...Buffer.from(text)].map((byte) => Uint8Array.of(byte))],
  ])('reads %s', (_, content) => expect(readDxf(content)).toEqual(expected));

  test('follows the declared code page', () => {
    const bytes = Buffer.from(
      dxf([circle(0, 0, 1, '\xCE\xF1\xFC')], { header: ['9 $DWGCODEPAGE 3 ANSI_1251'] }),
      'latin1',
    );
    expect(readDxf(bytes).input.markerNames).toEqual({ 2: 'Ось' });
  });

  test.each([1, 2])('reads binary DXF with codes of %i bytes', (width) => {
    const lines = text.trim().split('\n');
    const groups = lines.flatMap((code, i) => {
      if (i % 2 === 1) return [];
      const value = +code >= 10 ? Buffer.from(Float64Array.of(+lines[i + 1]).buffer) : Buffer.from(`${lines[i + 1]}\0`);
      return [Buffer.from([+code, 0].slice(0, width)), value];
    });
    const bytes = Buffer.concat([Buffer.from('AutoCAD Binary DXF\r\n\x1a\0'), ...groups]);
    expect(readDxf(bytes)).toEqual(expected);
    expect(() => readDxf(bytes.subarray(0, -20))).toThrow(/binary DXF is cut short/);
  });

  const doubling = Array.from({ length: 40 }, (_, i) => [
    `BLOCK 2 B${i}`,
    `INSERT 2 B${i + 1}`,
    `INSERT 2 B${i + 1}`,
    'ENDBLK',
  ]).flat();
  const deep = Array.from({ length: 5000 }, (_, i) => [`BLOCK 2 B${i}`, `INSERT 2 B${i + 1}`, 'ENDBLK']).flat();

  test.each([
    ['', /is empty/],
    ['parts/a.DXF', /a file's name. Pass its content/],
    ['<svg/>', /line 1.*not a DXF/],
    ['AC1027\0\0\0\0', /DWG/],
    [text.slice(0, text.lastIndexOf('0\nENDSEC')), /cut short/],
    [dxf([circle(0, '1,5', 1)]), /line \d+: group 20 .*"1,5".*commas/],
    [dxf(['CIRCLE 10 0 20 0']), /"CIRCLE" has no group 40/],
    [dxf([circle(1e99, 0, 1)]), /CIRCLE cannot be read/],
    [dxf(['SPLINE 71 1 40 0 10 0 20 0 10 1 20 1']), /SPLINE cannot be read. knots has 1/],
    [dxf(['TEXT 1 a']), /no lines or curves.*1 TEXT/],
    [dxf(['INSERT 2 A'], { blocks: ['BLOCK 2 A', 'INSERT 2 A', 'ENDBLK'] }), /"A" inside itself/],
    [dxf(['INSERT 2 B0'], { blocks: doubling }), /more than 1000000 curves/],
    [dxf(['INSERT 2 A 70 30000 71 30000'], { blocks: ['BLOCK 2 A', 'ENDBLK'] }), /more than 1000000 curves/],
    [dxf(['INSERT 2 B0'], { blocks: deep }), /nested more than 256/],
  ])('refuses bad file %#', (content, message) =>
    expect(() => readDxf(content, { fileName: 'part.dxf' })).toThrow(message),
  );

  test('stops reading endless content', () => {
    function* endless() {
      for (const chunk = new Uint8Array(2 ** 20); ;) yield chunk;
    }
    expect(() => readDxf(endless())).toThrow(/at most 128 MiB/);
  });
});
