import { validate } from '@meshwright/analysis';
import { joinChunks, readNode, readPoly, writeNode, writeOff, writePoly } from '@meshwright/formats';
import * as tables from '@meshwright/formats/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { areaByLabel, beside, box, failure, mesh, plate, readSet, refineMesh, writeSet } from './support.js';

const NODE = '4 2 0 0\n1 0 0\n2 1 0\n3 1 1\n4 0 1\n';
const SEGMENTS = '4 1\n1 1 2 5\n2 2 3 0\n3 3 4 0\n4 4 1 0\n';
const ELE = '2 3 0\n1 1 2 3\n2 1 3 4\n';

describe('.node and .poly', () => {
  test('reads every section', () => {
    const { input, firstNumber, warnings } = readPoly(
      '3 2 1 1\n0 0 0 7 4\n1 1 0 8\n2 0 1 9 -2\n2 1\n0 0 1 6\n1 1 2\n1\n0 .1 .2\n3\n0 1 2 3 4\n1 1 2 0.5\n2 1 2 -7 -1',
    );
    expect(input).toEqual({
      points: Float64Array.of(0, 0, 1, 0, 0, 1),
      attributes: Float64Array.of(7, 8, 9),
      pointMarkers: Int32Array.of(4, 0, -2),
      segments: Uint32Array.of(0, 1, 1, 2),
      segmentMarkers: Int32Array.of(6, 0),
      holes: Float64Array.of(0.1, 0.2),
      regions: [
        { point: [1, 2], label: 3, maxArea: 4 },
        { point: [1, 2], label: 0.5, maxArea: 0.5 },
        { point: [1, 2], label: -7 },
      ],
    });
    expect([firstNumber, warnings]).toEqual([0, []]);
  });

  test.each([
    ['short headers', '4\n1 0 0\n2 1 0\n3 1 1\n4 0 1\n' + SEGMENTS],
    ['words after a header', NODE + SEGMENTS + '0 holes\n0 regions'],
    ['commas', (NODE + SEGMENTS).replaceAll(' ', ',')],
    ['commas and spaces', (NODE + SEGMENTS).replaceAll(' ', ', ')],
    ['every number as a float', (NODE + SEGMENTS).replace(/\d/g, '$&.000e+00')],
    ['numbers from 0', '4 2\n0 0 0\n1 1 0\n2 1 1\n3 0 1\n4 1\n0 0 1 5\n1 1 2\n2 2 3\n3 3 0'],
    ['vertices in the .node file', '0 2 0 0\n' + SEGMENTS],
  ])('takes %s', (_, text) => {
    expect(readPoly(text, { companion: beside({ node: NODE }) }).input).toEqual(
      readPoly(`${NODE}${SEGMENTS}0\n`).input,
    );
  });

  test.each([
    ['-.235585E+00', -0.235585],
    ['1.5D+02', 150],
    ['25d-1', 2.5],
    ['0.1234-100', 0.1234e-100],
    ['+3.', 3],
    ['\u22122', -2],
    ['-.000000E+00', -0],
  ])('reads the number %s', (text, value) => {
    expect(readNode(`1\n1 ${text} 0`).input.points[0]).toBe(value);
  });

  test('warns once of values that the header does not announce', () => {
    const { warnings } = readNode('2 2 0 0\n1 0 0 5\n2 1 0 6', { fileName: 'a.node' });
    expect(warnings).toEqual([
      { code: 'extra-values', message: expect.stringMatching(/^a.node, line 2: ignored "5"/) },
    ]);
  });

  test.each([
    ['marker-count', NODE.replace('2 0 0', '2 0 -1') + SEGMENTS],
    ['marker-count', NODE + SEGMENTS.replace('4 1', '4 2')],
    ['extra-values', NODE + SEGMENTS.replace('4 1', '4 1 0')],
    ['ignored-line', `Vertices:\n${NODE}-- segments --\n${SEGMENTS}`],
    ['missing-attribute', NODE.replace('2 0 0', '2 1 0') + SEGMENTS],
    ['ignored-rest', `${NODE + SEGMENTS}0\n0\n1 1 1 1`],
  ])('is as lenient as Triangle, with the warning %s', (code, text) => {
    const { input, warnings } = readPoly(text);
    expect(input).toMatchObject(readPoly(NODE + SEGMENTS).input);
    expect(warnings).toEqual([{ code, message: expect.stringMatching(/^input, line \d+: /) }]);
  });

  test('a missing attribute is 0, unless the file was cut there', () => {
    expect([...readNode('3 2 1\n1 0 0 5\n2 1 0\n3 0 1 7').input.attributes]).toEqual([5, 0, 7]);
    expect(failure(() => readNode('2 2 1\n1 0 0 5\n2 1 0')).message).toMatch(/line 3: the vertex has fewer attributes/);
  });

  test.each([
    ['# nothing\n', /line 1: the file is empty/],
    ['1000000000 2 0 0\n1 0 0\n', /line 2: the file ends after 1 vertex rows.*line 1.*1000000000/],
    ['1 2 1000000000 0\n1 0 0\n', /line 2: the vertex has fewer attributes than the 1000000000/],
    [NODE + '1e15 0\n1 1 2', /line 7: the file ends after 1 segment rows/],
    ['-4 2', /line 1: the vertex count must not be negative/],
    ['4 3 0 0', /line 1: the dimension must be 2/],
    ['1\n5 0 0', /line 2: expected vertex 0 or 1/],
    ['2\n1 0 0\n\n3 1 1', /line 4: expected vertex 2, but the row starts with 3/],
    ['1\n1 0', /line 2: the vertex has no y coordinate/],
    ['1\n1 0,5 1,5', /line 2: .*"0,5". Use a decimal point/],
    ['1\n1 0x10 0', /line 2: the x coordinate must be a finite number, not "0x10"/],
    ['1\n1 0 1e999', /line 2: the y coordinate must be a finite/],
    ['1\n1 NaN 0', /line 2: .*"NaN"/],
    ['1\n1 1.5-2 0', /line 2: .*"1.5-2"/],
    ['1 2 0 1\n1 0 0 1.5', /line 2: the marker must be a whole number/],
    ['1 2 0 1\n1 0 0 3e9', /line 2: .*32 bits/],
    [NODE, /line 5: the file ends before the segment count/],
    [NODE.replace('4', '3') + SEGMENTS, /line 5: expected the segment count.*line 1 gives the vertex count as 3/],
    [NODE + SEGMENTS.replace('4', '3'), /line 10: expected the hole count.*line 6 gives the segment count as 3/],
    [NODE + '1\n1 0 1', /line 7: the segment refers to vertex 0, but the numbers run from 1 to 4/],
    [NODE + SEGMENTS + '2\n1 0 0', /line 12: the file ends after 1 hole rows/],
    [NODE + SEGMENTS + '0\n1 2 2', /line 12: expected the region count.*line 11 gives the hole count as 0/],
    ['0 2 0 0\n' + SEGMENTS, /line 1: .*\.node file beside it/],
  ])('refuses %j', (text, message) => {
    const error = failure(() => readPoly(text, { fileName: 'a.poly' }));
    expect(error.message).toMatch(new RegExp(`^a\\.poly, ${message.source}`));
    expect(error.code).toBe('invalid-file');
  });

  test('any finite number survives', () => {
    const double = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(
        fc.float64Array({ minLength: 6, maxLength: 6, noNaN: true, noDefaultInfinity: true }),
        double,
        (points, value) => {
          const attributes = Float64Array.of(value, -0, 5e-324);
          expect(readNode(joinChunks(writeNode({ triangles: [], points, attributes }))).input).toEqual({
            points,
            attributes,
            pointMarkers: new Int32Array(3),
          });
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  test('writes back the holes and regions that it is given', () => {
    const regions = [{ point: [5, 1], label: -2, maxArea: 0.25 }, { point: [0.5, 0.5] }];
    const { input } = readPoly(joinChunks(writePoly(plate(), { holes: [[1.5, 1.25]], regions })));
    expect(input.holes).toEqual(Float64Array.of(1.5, 1.25));
    expect(input.regions).toEqual([regions[0], { point: [0.5, 0.5], label: 0 }]);
  });

  test('a .poly file of any polygons gives the same labelled areas again', () => {
    const cell = fc.tuple(fc.nat(5), fc.nat(5), fc.integer({ min: 1, max: 3 })).map(([x, y, size]) => box(x, y, size));
    const polygons = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(polygons, (polygons) => {
        const first = mesh({ polygons });
        fc.pre(first.triangles.length > 0);
        const second = mesh(readPoly(joinChunks(writePoly(first))).input);
        expect(areaByLabel(second)).toEqual(areaByLabel(first));
        expect(second.report.warnings.filter(({ code }) => /hole|region/.test(code))).toEqual([]);
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  test('finds a point in a hole as thin as a hair', () => {
    const hair = [1, 1, 3, 1, 3, 1 + 1e-9, 1, 1 + 1e-9];
    const { holes } = readPoly(joinChunks(writePoly(mesh({ rings: [box(0, 0, 4).flat(), hair] })))).input;
    expect(Math.abs(holes[1] - (1 + 0.5e-9))).toBeLessThan(0.5e-9);
  });
});

describe('.ele', () => {
  test.each([0, 1])('a mesh numbered from %i comes back exactly, and can be refined', (firstNumber) => {
    const original = plate();
    const parsed = readSet(writeSet(original, { firstNumber }));
    const { segmentSources, report } = original;
    expect({ ...parsed.mesh, segmentSources, report }).toEqual(original);
    expect(parsed.firstNumber).toBe(firstNumber);
    const finer = refineMesh(parsed.mesh, { maxArea: 0.1 });
    expect(validate(finer)).toEqual([]);
    expect(areaByLabel(finer)).toEqual(areaByLabel(original));
  });

  test('without a .poly file, a mesh with a hole keeps it when refined', () => {
    const { node, ele } = writeSet(mesh({ rings: [box(0, 0, 3), box(1, 1, 1)] }));
    const finer = refineMesh(readSet({ node, ele }).mesh, { maxArea: 0.1, minAngle: 25 });
    expect(validate(finer)).toEqual([]);
    expect(areaByLabel(finer)).toEqual({ 0: 8 });
  });

  test('works out missing markers, drops a repeated segment and turns clockwise triangles', () => {
    const read = readSet({
      node: NODE,
      ele: '2\n1 1 3 2\n2 1 3 4',
      poly: '0\n4 1\n1 1 2 5\n2 1 3 0\n3 2 1 6\n4 3 4 0',
    }).mesh;
    expect(validate(read)).toEqual([]);
    expect([...read.segments]).toEqual([0, 1, 0, 2, 2, 3]);
    expect([...read.segmentMarkers]).toEqual([5, 0, 1]);
    expect([...read.pointMarkers]).toEqual([5, 5, 1, 1]);
  });

  test('takes the vertices from the .poly file if there is no .node file', () => {
    expect(readSet({ ele: ELE, poly: NODE + SEGMENTS })).toEqual(
      readSet({ ele: ELE, node: NODE, poly: `0\n${SEGMENTS}` }),
    );
  });

  test('says what a Mesh cannot keep of six-node triangles with several attributes', () => {
    const node = '6\n1 0 0\n2 2 0\n3 0 2\n4 1 1\n5 0 1\n6 1 0';
    const { mesh: read, warnings } = readSet({ node, ele: '1 6 2\n1 1 2 3 4 5 6 7.5 8' });
    expect([[...read.triangles], [...read.labels]]).toEqual([[0, 1, 2], [7.5]]);
    expect(warnings.map(({ code }) => code)).toEqual(['six-node-triangles', 'extra-triangle-attributes']);
  });

  test('finds the neighbors around a vertex of high degree', () => {
    const rim = Array.from({ length: 2000 }, (_, i) => [Math.cos(i / 320), Math.sin(i / 320)]);
    const fan = mesh({ points: [[0, 0], ...rim] });
    expect(readSet(writeSet(fan)).mesh.neighbors).toEqual(fan.neighbors);
  });

  test('an empty mesh comes back', () => {
    expect(readSet(writeSet(mesh({ points: [] }))).mesh.triangles).toHaveLength(0);
  });

  const FIVE = NODE.replace('4', '5') + '5 0 2\n';
  test.each([
    [{ ele: ELE }, /^m.ele: .*needs the .node file/],
    [{ node: NODE, ele: '1 4' }, /^m.ele, line 1: a triangle has 3 or 6 nodes/],
    [{ node: NODE, ele: '1\n1 1 2' }, /^m.ele, line 2: the triangle has 2 of its 3 nodes/],
    [{ node: NODE, ele: '1\n1 1 2 5' }, /^m.ele, line 2: .*vertex 5/],
    [{ node: NODE, ele: '1\n\n1 1 2 2' }, /^m.ele, line 3: the triangle has no area/],
    [{ node: NODE, ele: '2\n1 1 2 3\n2 2 3 1' }, /^m.ele, line 3: the triangle overlaps the triangle on line 2/],
    [{ node: NODE, ele: '2\n1 1 2 3\n2 1 4 2' }, /^m.ele, line 3: the triangle overlaps/],
    [{ node: FIVE, ele: '3\n1 1 2 3\n2 1 3 4\n3 1 3 5' }, /^m.ele, line 4: .*overlaps the triangle on line 3/],
    [{ node: NODE, ele: ELE, poly: '0\n1\n1 2 4' }, /^m.poly, line 3: the segment is not an edge/],
    [{ node: NODE, ele: ELE, poly: FIVE + SEGMENTS }, /^m.poly: its vertices are not those of the mesh/],
    [{ node: '2\n1 0 0', ele: ELE }, /^m.node, line 2: the file ends/],
  ])('refuses %j', (files, message) => {
    expect(failure(() => readSet(files)).message).toMatch(message);
  });
});

describe.each([0, 1])('the other tables, numbered from %i', (first) => {
  const nodes = tables.readNodeTable(joinChunks(writeNode(plate(), { firstNumber: first })), 'm.node');

  test('.ele with six nodes and several attributes', () => {
    const ele = {
      triangles: Uint32Array.of(0, 1, 2),
      midpoints: Uint32Array.of(3, 4, 5),
      attributes: Float64Array.of(-0, 0.1),
    };
    expect(tables.readEleTable(joinChunks(tables.writeEleTable(ele, first)), 'm.ele', nodes)).toMatchObject(ele);
  });

  test('.edge and .v.edge', () => {
    const lines = (data) => joinChunks(tables.writeEdgeTable({ edges: [0, 1], ...data }, first)).split('\n');
    expect(lines({ markers: [-4] })).toEqual(['1 1', `${first} ${first} ${first + 1} -4`, '']);
    expect(lines({ rayOrigins: [0], rayDirections: [-1, 0.5] })[2]).toBe(`${first + 1} ${first} -1 -1 0.5`);
  });

  test('.neigh', () => {
    expect(joinChunks(tables.writeNeighTable([-1, 0, -1], first))).toBe(`1 3\n${first} -1 ${first} -1\n`);
  });

  test('.area', () => {
    const text = `2\n${first} 0.1\n${first + 1} -1`;
    const warnings = [];
    expect(tables.readAreaTable(`${text}\n9 9`, 'm.area', 2, warnings)).toEqual(Float64Array.of(0.1, Infinity));
    expect(warnings).toMatchObject([{ code: 'ignored-rest' }]);
    expect(failure(() => tables.readAreaTable(text, 'm.area', 3, [])).message).toMatch(
      /line 1: .*2, but the mesh has 3/,
    );
  });

  test('no marker column', () => {
    expect(joinChunks(tables.writeNodeTable({ points: [1, 2] }, first))).toBe(`1 2 0 0\n${first} 1 2\n`);
  });
});

test('.off counts the edges, and holds the mesh exactly', () => {
  const original = plate();
  const { points, triangles } = original;
  const text = joinChunks(writeOff(original));
  const [pointCount, triangleCount, edgeCount] = text.split('\n')[1].split(' ').map(Number);
  expect(pointCount - edgeCount + triangleCount).toBe(0); // Euler's formula, with one hole
  const rows = text
    .trim()
    .split('\n')
    .slice(2)
    .map((row) => row.split(' ').map(Number));
  expect(rows.slice(0, pointCount).flatMap(([x, y]) => [x, y])).toEqual([...points]);
  expect(rows.slice(pointCount).flatMap((row) => row.slice(1))).toEqual([...triangles]);
});
