// Drawings with a few of their words dropped, repeated or replaced. Each must be refused clearly, or give a valid mesh.

import fc from 'fast-check';
import { mesh, MeshError, validate } from 'meshwright';
import { readDxf, readSvg } from 'meshwright/cad';
import { printerFor } from '../cases/case-source.js';
import type { Trial } from '../trial.js';

export interface DrawingCase {
  format: 'dxf' | 'svg';
  text: string;
}

const DXF = `0 SECTION 2 TABLES 0 LAYER 2 A 62 7 70 0 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 B 10 1 20 1 0 CIRCLE 10 1 20 1 40 0.5
0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES 0 LINE 8 A 10 0 20 0 11 9 21 0 0 ARC 10 9 20 3 40 3 50 270 51 90 210 0 220 0 230 1
0 SPLINE 70 0 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 2 41 1 10 9 20 6 10 4 20 9 10 0 20 6 0 LWPOLYLINE 70 0 10 0 20 6 42 0.3
10 0 20 0 0 INSERT 2 B 10 2 20 2 41 1 42 1 50 10 70 2 44 2 0 ELLIPSE 10 8 20 3 11 1 21 1 40 0.5 41 0 42 6.2831853
0 POLYLINE 70 1 0 VERTEX 10 3 20 4 42 1 0 VERTEX 10 4 20 4 0 SEQEND 0 SPLINE 11 1 21 4 11 2 21 5 11 3 21 5 0 ENDSEC 0 EOF`;

const SVG = `<svg viewBox="0 0 10 10" width="1cm"><style>.a { fill: none; stroke: red }</style><symbol id="s" viewBox="0 0 2 2">
<circle cx="1" cy="1" r="1"/></symbol><g id="g" transform="rotate(10 1 1) scale(1 2)" fill-rule="evenodd">
<path d="M0 0 h6 q2 1 0 2 t0 2 c-1 1 -2 1 -3 0 s-1 -1 -2 0 a2 1 30 1 0 -1 -2 z"/><rect x="1" y="1" width="2" height="1" rx="0.5"/>
<use href="#s" x="3" width="2" height="2"/></g><polygon class="a" points="1 1 5 2 3 4"/><ellipse cx="4" cy="4" rx="3" ry="1"/></svg>`;

const WORDS = [
  '0',
  '1',
  '-1',
  '2',
  '3',
  '6',
  '1e-9',
  '1e-200',
  '1e9',
  '1e30',
  '1e400',
  '0.9999',
  '360',
  '',
  'NaN',
  '__proto__',
  'g',
  'B',
  'none',
];
const TOKEN = /([\w.-]+)/;

function damaged(format: DrawingCase['format'], sample: string): fc.Arbitrary<DrawingCase> {
  const parts = sample.split(TOKEN);
  const words = parts.filter((_, i) => i % 2 === 1);
  const edit = fc.tuple(
    fc.nat(words.length - 1),
    fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(...WORDS), fc.constantFrom(...words)),
  );
  return fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }).map((edits) => {
    const edited = [...parts];
    for (const [word, replacement] of edits) edited[2 * word + 1] = replacement;
    return { format, text: edited.join('') };
  });
}

export function faultsOfDrawing({ format, text }: DrawingCase): string[] {
  let input;
  try {
    ({ input } = (format === 'dxf' ? readDxf : readSvg)(text));
  } catch (error) {
    const isClear = error instanceof MeshError && ['invalid-file', 'too-large'].includes(error.code);
    return isClear ? [] : [`thrown by the reader: ${(error as Error).stack}`];
  }
  try {
    return validate(mesh(input)).map(({ kind, message }) => `${kind}: ${message}`);
  } catch (error) {
    const isBeyondLimits = error instanceof MeshError && ['unsupported-scale', 'too-large'].includes(error.code);
    return isBeyondLimits ? [] : [`thrown by the mesher: ${(error as Error).stack}`];
  }
}

export const trials: Record<string, Trial<DrawingCase>> = {
  drawings: {
    cases: () => fc.oneof(damaged('dxf', DXF.replace(/\s/g, '\n')), damaged('svg', SVG)),
    judge: faultsOfDrawing,
    asTest: printerFor('faultsOfDrawing'),
  },
};
