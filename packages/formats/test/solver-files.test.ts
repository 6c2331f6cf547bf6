import { joinChunks, readEle, writeAnyFormat, writeGlb, writeMsh, writeTriangleFiles } from '@meshwright/formats';
import { sixNodeMesh } from '@meshwright/analysis';
import { describe, expect, test } from 'vitest';
import { beside, box, failure, mesh, plate } from './support.js';

const written = (source, format, options?) => joinChunks(writeAnyFormat(source, format, options));
const rowsOf = (text, separator = /\s+/) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(separator).map(Number));
const closed = (ring) => [...ring, ring[0]];
/** Two squares that share a side, with the repeated positions that GeoJSON has. */
const pair = () => mesh({ polygons: [[closed(box(0, 0, 1))], [closed(box(1, 0, 1))]] }, { maxArea: 0.2 });
const HOSTILE = 'a "b" \\ $End <c>&\n*NODE, é';
const named = () => ({
  ...plate(),
  labelNames: { 2: 'steel', '-1.5': HOSTILE },
  markerNames: { 5: 'Steel', 9: 'bore' },
});
const middle = (a, b) => a.map((value, axis) => (value + b[axis]) / 2);

function expectMidsides(nodes, elements) {
  expect(elements.length).toBeGreaterThan(0);
  for (const [a, b, c, ...middles] of elements.map((element) => element.map((node) => nodes[node]))) {
    expect(middles).toEqual([middle(a, b), middle(b, c), middle(c, a)]);
  }
}

describe('MSH', () => {
  function parse(source, options?) {
    const text = written(source, 'msh', options);
    const section = (name) => text.split(`$${name}\n`)[1].split('$End')[0];
    const [[count], ...elements] = rowsOf(section('Elements'));
    expect(elements.map(([number]) => number)).toEqual(Array.from({ length: count }, (_, i) => i + 1));
    return {
      nodes: rowsOf(section('Nodes')).map((row) => row.slice(1, 3)),
      ofType: (type) => elements.filter((row) => row[1] === type).map((row) => row.slice(5)),
      groups: section('PhysicalNames').trim().split('\n').slice(1),
    };
  }

  test('leaves out unused nodes and unmarked inner lines, unless asked', () => {
    const source = pair();
    const isInner = (nodes) => (line) => line.every((node) => nodes[node][0] === 1);
    const plain = parse(source);
    expect(new Set(plain.ofType(2).flat()).size).toBe(plain.nodes.length - 1);
    expect(plain.ofType(1).some(isInner(plain.nodes))).toBe(false);
    const whole = parse(source, { keepUnusedPoints: true, keepInnerLines: true });
    expect(whole.nodes.slice(1).flat()).toEqual([...source.points]);
    expect(whole.ofType(1)).toHaveLength(source.segmentMarkers.length);
  });

  test('keeps the released tags, or makes them unique', () => {
    expect(parse(pair()).groups).toEqual(['0 1 "point_marker_1"', '1 1 "marker_1"', '2 2 "label_0"', '2 1 "label_1"']);
    expect(parse(pair(), { uniqueTags: true }).groups).toEqual([
      '0 4 "point_marker_1"',
      '1 3 "marker_1"',
      '2 2 "label_0"',
      '2 1 "label_1"',
    ]);
  });

  test('a tag does not depend on the unused points', () => {
    const source = mesh({ points: [0, 0, 1, 0, 0, 1, 0, 0], pointMarkers: [-2, 5, 5, -3] });
    expect(parse(source, { keepUnusedPoints: true }).groups).toEqual(expect.arrayContaining(parse(source).groups));
  });

  test('of order 2 has three-node lines and six-node triangles', () => {
    const { nodes, ofType } = parse(plate(), { order: 2 });
    expectMidsides(nodes, ofType(9));
    expect(ofType(8).map(([, , node]) => nodes[node])).toEqual(ofType(8).map(([a, b]) => middle(nodes[a], nodes[b])));
    expect([ofType(1), ofType(2), ofType(8).length > 0]).toEqual([[], [], true]);
  });

  test('names are kept apart, within their quotes, and short enough for Gmsh', () => {
    const { groups } = parse({ ...named(), markerNames: { 5: 'Steel', 9: '語'.repeat(99) } });
    const names = groups.map((line) => /^\d \d+ "([^"\\$]+)"$/.exec(line)[1]);
    expect(names).toEqual(expect.arrayContaining(['steel', 'Steel_2', 'point_Steel', 'a _b_ _ _End <c>&_*NODE, é']));
    expect(Math.max(...names.map((name) => Buffer.byteLength(name)))).toBeLessThanOrEqual(127);
  });

  test('a mesh spread with its six-node form is not taken for linear', () => {
    expect(failure(() => writeMsh({ ...plate(), ...sixNodeMesh(plate()) })).message).toMatch(/order: 2/);
  });
});

describe('INP', () => {
  const cards = (source, options?) =>
    Object.fromEntries(
      written(source, 'inp', options)
        .split(/^\*/m)
        .slice(1)
        .map((card) => [card.split('\n')[0], card.slice(card.indexOf('\n'))]),
    );
  const list = (card) => card.trim().split(/,?\s+/).map(Number);

  test('has a set for each label and marker, under legal names', () => {
    const source = named();
    const found = cards(source);
    expect(list(found['ELSET, ELSET=steel']).map((n) => source.labels[n - 1])).toEqual([
      ...source.labels.filter((label) => label === 2),
    ]);
    expect(found).toHaveProperty(['ELSET, ELSET=a_b_End_c_NODE_e']);
    // Point 0 has a marker of its own, and lies on the edge all the same.
    const onFloor = [...source.pointMarkers.keys()].filter((point) => source.points[2 * point + 1] === 0);
    expect(list(found['NSET, NSET=Steel_2'])).toEqual(onFloor.map((point) => point + 1));
  });

  test('of order 2 has its midside nodes in the sets, and surfaces on the right faces', () => {
    const found = cards(named(), { order: 2 });
    const nodes = [[], ...rowsOf(found['NODE, NSET=Nall'], /, /).map((row) => row.slice(1))];
    const elements = rowsOf(found['ELEMENT, TYPE=CPS6, ELSET=Eall'], /, /).map((row) => row.slice(1));
    const onFaces = rowsOf(found['SURFACE, NAME=bore, TYPE=ELEMENT'], /, S/).flatMap(([element, face]) =>
      [face - 1, face % 3, face + 2].map((slot) => elements[element - 1][slot]),
    );
    expect(new Set(onFaces)).toEqual(new Set(list(found['NSET, NSET=bore'])));
    expectMidsides(nodes, elements);
  });

  test('no number is longer than CalculiX reads', () => {
    const points = [-1e-17 / 3, -1e-4 / 7, 1, 0, 0, 1];
    const [, x, y] = /^1, (.*), (.*)$/m.exec(written(mesh({ points }), 'inp'));
    expect(Math.max(x.length, y.length)).toBe(20);
    expect(x / points[0] + y / points[1]).toBeCloseTo(2, 12);
  });
});

test('2DM has heights, materials, and a node string along each marked line', () => {
  const source = named();
  const text = written(source, '2dm');
  const card = (name) => rowsOf(text.match(new RegExp(`^${name} .*`, 'gm')).join('\n')).map((row) => row.slice(2));
  expect(card('ND').map(([, , z]) => z)).toEqual([...source.attributes.filter((_, i) => i % 2 === 0)]);
  expect(card('E3T').map((row) => row[3])).toEqual(Array.from(source.labels, (label) => (label === 2 ? 2 : 1)));
  expect(text).toContain('MAT 2 "steel"\n');

  const strings = Array.from(
    text.replaceAll(/\nNS(?= )/g, '').matchAll(/((?: \d+)*) -(\d+) (\d+) ([a-z][\w-]*)/gi),
    ([, most, last, id, name]) => ({ name, id: +id, nodes: rowsOf(`${most} ${last}`)[0] }),
  );
  const bore = strings.find(({ name }) => name === 'bore');
  expect([bore.id, bore.nodes.length - 1]).toEqual([9, source.segmentMarkers.filter((marker) => marker === 9).length]);
  expect(bore.nodes.at(-1)).toBe(bore.nodes[0]);
  expect(new Set(strings.map(({ id }) => id)).size).toBe(strings.length);
  expect(strings.map(({ name }) => name)).toEqual(['marker_-2', 'marker_1', 'Steel', 'bore']);
});

test('VTU takes order 2, heights as z, and names', () => {
  const source = named();
  const text = written(source, 'vtu', { order: 2, heightAsZ: true });
  const array = (name) => rowsOf(new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(text)[1]);
  expectMidsides(array('points'), array('connectivity'));
  expect(array('points')[1][2]).toBe(source.attributes[2]);
  expect([array('types')[0], array('offsets')[1], array('marker:bore')]).toEqual([[22], [12], [[9]]]);
  expect(text).not.toMatch(/<c>|"b"/);
});

test("Triangle's files take order 2, and names as comments", () => {
  const source = named();
  const files = Object.entries(writeTriangleFiles(source, { order: 2 })).map(([name, chunks]) => [
    name,
    joinChunks(chunks),
  ]);
  const { ele, ...others } = Object.fromEntries(files);
  const parsed = readEle(ele, { companion: beside(others) });
  expect(parsed.mesh.points).toEqual(sixNodeMesh(source).points);
  expect(parsed.warnings.map(({ code }) => code)).toEqual(['six-node-triangles']);
  expect([ele, others.poly]).toEqual([
    expect.stringContaining('# label 2: steel\n'),
    expect.stringContaining('# marker 9: bore\n'),
  ]);
});

test('names stay text in GeoJSON, SVG and OBJ', () => {
  const source = named();
  const { features } = JSON.parse(written(source, 'geojson'));
  expect(features.map(({ properties }) => properties.name)).toEqual(
    Array.from(source.labels, (label) => source.labelNames[label]),
  );
  expect(written(source, 'svg')).toMatch(/>steel<[^]*<\/svg>/);
  expect(written(source, 'svg')).not.toContain('<c>');
  const groups = written(source, 'obj')
    .split(/^g \S+\n/m)
    .slice(1);
  expect(groups.map((faces) => rowsOf(faces).length)).toEqual(
    [-1.5, 2].map((label) => source.labels.filter((other) => other === label).length),
  );
});

describe('far from the origin', () => {
  const far = () => mesh({ rings: [box(500_000.01, 5_400_000.01, 0.2).map((point) => [...point, 7])] });
  const warningsOf = (source, options?) => {
    const codes = [];
    writeAnyFormat(source, 'obj', { ...options, onWarning: ({ code }) => codes.push(code) });
    return codes;
  };

  test('OBJ warns, unless it is given a local origin', () => {
    expect([warningsOf(far()), warningsOf(far(), { origin: 'auto' }), warningsOf(plate())]).toEqual([
      ['single-precision'],
      [],
      [],
    ]);
    const [origin, vertex] = rowsOf(written(far(), 'obj', { origin: 'auto' }));
    expect([origin[2] + vertex[1], origin[3] + vertex[2]]).toEqual([500_000.01, 5_400_000.01]);
    expect(Math.hypot(vertex[1], vertex[2])).toBeLessThan(1);
  });

  test('GLB keeps the shape and the place', () => {
    const source = far();
    const file = Buffer.concat([...writeGlb(source)]);
    const end = 20 + file.readUInt32LE(12);
    const [{ translation }] = JSON.parse(file.subarray(20, end).toString()).nodes;
    const position = [0, 1, 2].map((axis) => file.readFloatLE(end + 8 + 4 * axis) + translation[axis]);
    expect(position).toEqual([500_000.01, 7, -5_400_000.01].map((value) => expect.closeTo(value, 6)));
    expect(file.readUInt32LE(8)).toBe(file.length);
  });
});

test.each([
  ['msh', { order: 3 }],
  ['msh', { uniqueTags: 'yes' }],
  ['inp', { keepUnusedPoints: 1 }],
  ['vtu', { onWarning: true }],
  ['obj', { origin: [1] }],
])('%s refuses %j at the call', (format, options) => {
  expect(failure(() => writeAnyFormat(plate(), format, options)).code).toBe('invalid-option');
});
