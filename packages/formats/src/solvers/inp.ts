import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { NONE, triangleOf } from '@meshwright/mesh-data/internal';
import { meshToWrite } from '../mesh-to-write.js';
import { checkOptionNames, WRITE_OPTIONS } from '../options.js';
import { rows } from '../text/chunks.js';
import { formatNumber } from '../text/numbers.js';
import {
  elementsOf,
  formatNodes,
  sidesOfSegments,
  usedPart,
  type Elements,
  type OrderOptions,
  type UnusedPointOptions,
} from './elements.js';
import { distinct, membersByValue, nameOf, uniqueNamer } from '../groups.js';

export interface InpOptions extends OrderOptions, UnusedPointOptions {}

/** CalculiX reads no more of a number, and would cut off its exponent in silence. */
const MAX_NUMBER_LENGTH = 20;
/** Of the 80 characters allowed, which leaves room for a suffix. */
const MAX_NAME_LENGTH = 64;
/** Ten of the longest fit in the 132 characters of a line. */
const ENTRIES_PER_LINE = 10;
/** Face 1 joins corners 1 and 2, so it is the side opposite corner 3. */
const FACE_OPPOSITE = ['S2', 'S3', 'S1'];

/** A mesh for Abaqus and CalculiX to include. Labels are element sets; markers are node sets and surfaces. */
export function writeInp(mesh: Mesh | MeshLike, options: InpOptions = {}): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.inp);
  return cards(elementsOf(usedPart(meshToWrite(mesh), options), options));
}

function* cards(mesh: Elements): Generator<string> {
  const { points, labels } = mesh;
  const unique = uniqueNamer(legalName);
  yield `*NODE, NSET=${unique('Nall')}\n`;
  yield* rows(
    points.length / 2,
    (node) => `${node + 1}, ${fitted(points[2 * node])}, ${fitted(points[2 * node + 1])}\n`,
  );
  yield `*ELEMENT, TYPE=${mesh.midsides ? 'CPS6' : 'CPS3'}, ELSET=${unique('Eall')}\n`;
  yield* rows(labels.length, (triangle) => `${triangle + 1}${formatNodes(mesh, triangle, 1, ', ')}\n`);
  for (const [label, triangles] of membersByValue(labels)) {
    yield `*ELSET, ELSET=${unique(nameOf(label, mesh.labelNames, 'label'))}\n`;
    yield* entries(triangles);
  }
  yield* markerSets(mesh, unique);
}

function* markerSets(mesh: Elements, unique: (name: string) => string): Generator<string> {
  const { segments, neighbors, midsides } = mesh;
  const sides = sidesOfSegments(mesh);
  const segmentsOf = membersByValue(mesh.segmentMarkers);
  const pointsOf = membersByValue(mesh.pointMarkers);
  for (const marker of distinct([...segmentsOf.keys(), ...pointsOf.keys()])) {
    if (marker === 0) continue;
    const name = unique(nameOf(marker, mesh.markerNames, 'marker'));
    const lines = segmentsOf.get(marker) ?? [];
    // A point has one marker, but a corner must be held by the conditions on both its edges.
    const ends = lines.flatMap((segment) => [segments[2 * segment], segments[2 * segment + 1]]);
    const middles = midsides ? lines.map((segment) => midsides[sides[segment]]) : [];
    yield `*NSET, NSET=${name}\n`;
    yield* entries(distinct(ends.concat(middles, pointsOf.get(marker) ?? [])));

    const faces = lines.map((segment) => sides[segment]).filter((side) => neighbors[side] === NONE);
    if (faces.length > 0) yield `*SURFACE, NAME=${name}, TYPE=ELEMENT\n`;
    yield* rows(faces.length, (i) => `${triangleOf(faces[i]) + 1}, ${FACE_OPPOSITE[faces[i] % 3]}\n`);
  }
}

function entries(indices: number[]): Iterable<string> {
  const endsLine = (i: number): boolean => (i + 1) % ENTRIES_PER_LINE === 0 || i + 1 === indices.length;
  return rows(indices.length, (i) => `${indices[i] + 1}${endsLine(i) ? '\n' : ', '}`);
}

/** ASCII letters, digits, hyphens and underscores, starting with a letter. */
function legalName(name: string): string {
  const plain = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '_');
  return (/^[a-z]/i.test(plain) ? plain : `set_${plain}`).slice(0, MAX_NAME_LENGTH);
}

function fitted(value: number): string {
  let text = formatNumber(value);
  for (let decimals = 16; text.length > MAX_NUMBER_LENGTH; decimals--) text = value.toExponential(decimals);
  return text;
}
