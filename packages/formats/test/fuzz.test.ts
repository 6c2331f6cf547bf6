import { joinChunks, readAnyFormat, writeAnyFormat, writableFormats } from '@meshwright/formats';
import * as tables from '@meshwright/formats/internal';
import { MeshError } from '@meshwright/mesh-data';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { beside, box, mesh, writeSet } from './support.js';

const small = mesh({
  polygons: [
    [box(0, 0, 3).map((p) => [...p, 1.5]), box(1, 1, 1).map((p) => [...p, 2])],
    [box(3, 0, 1).map((p) => [...p, 0])],
  ],
});
const set = writeSet(small);
const written = (format) => joinChunks(writeAnyFormat(small, format));
const as = (format) => (content) => readAnyFormat(content, { fileName: 'm', format, companion: beside(set) });

const CASES = [
  ['node', set.node, as('node')],
  ['poly', written('poly'), as('poly')],
  ['ele', set.ele, as('ele')],
  ['JSON mesh', written('json'), as('json')],
  [
    'JSON input',
    '{"points":[[0,0],[1,0]],"segments":[[0,1]],"regions":[{"point":[1,1],"label":2}],"rings":[[0,0,1,1]]}',
    as('json'),
  ],
  ['GeoJSON', written('geojson'), as('geojson')],
  ['CSV', 'Title\nname;x;y;z\n"a";1,5;2;3\nb;4;5,25;6\n', as('csv')],
  ['XYZ', '3\n1.5 2 3\n4 5.25 6\n7 8 9 # end\n', as('csv')],
  ['area', '2\n1 0.5\n2 -1\n', (content) => tables.readAreaTable(content, 'm', 2, [])],
];

const TOKENS = [
  ...[
    '',
    '0',
    '1',
    '2',
    '3',
    '7',
    '-1',
    '0.5',
    '1e308',
    '-1e308',
    '1e-320',
    '1e999',
    '4294967296',
    '1000000000',
    'NaN',
  ],
  ...[
    'null',
    'true',
    '[]',
    '{}',
    '[[]]',
    '"x"',
    '"type"',
    '__proto__',
    'x',
    'y',
    'Point',
    'LineString',
    'MultiPolygon',
  ],
  ...' \t\n\r,;|#"\\[]{}:\0\uFEFF\uD800',
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...TOKENS)), { minLength: 1, maxLength: 4 });

function edited(text, changes) {
  const tokens = text.match(/[\w.+-]+|[^]/g);
  for (const [place, removed, token] of changes) tokens.splice(place % tokens.length, removed, token);
  return tokens.join('');
}

test.each(CASES)('a damaged %s file is read, or refused with one line that names it', (_, text, read) => {
  const content = fc.oneof(
    { weight: 8, arbitrary: edits.map((changes) => edited(text, changes)) },
    { weight: 1, arbitrary: fc.nat(text.length).map((length) => text.slice(0, length)) },
    { weight: 1, arbitrary: fc.uint8Array({ maxLength: 40 }) },
  );
  fc.assert(
    fc.property(content, (damaged) => {
      let parsed;
      try {
        parsed = read(damaged);
      } catch (error) {
        if (!(error instanceof MeshError)) throw error;
        expect(error.message).toMatch(/^m(, line \d+)?: [^\n\r]+$|^m\.poly/);
        if (!String(damaged).includes('undefined')) expect(error.message).not.toContain('undefined');
        return;
      }
      // What was let through must be sound enough to write.
      if (parsed.mesh) for (const format of writableFormats) joinChunks(writeAnyFormat(parsed.mesh, format));
      if (parsed.input?.points instanceof Float64Array) expect(parsed.input.points.every(Number.isFinite)).toBe(true);
    }),
    { seed: 3, numRuns: 1500 },
  );
});
