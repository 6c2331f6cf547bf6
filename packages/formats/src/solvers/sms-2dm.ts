import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { endOf, startOf } from '@meshwright/mesh-data/internal';
import { meshToWrite } from '../mesh-to-write.js';
import { checkOptionNames, WRITE_OPTIONS } from '../options.js';
import { heightOf } from '../point-attributes.js';
import { rows } from '../text/chunks.js';
import { formatIndices, formatNumber, formatRow } from '../text/numbers.js';
import { chains } from '../topology/chains.js';
import { sidesOfSegments, usedPart, type UnusedPointOptions } from './elements.js';
import { distinct, membersByValue, nameOf, oneWord, quotable, tagsFor, uniqueNamer } from '../groups.js';

/** As SMS writes them. */
const NODES_PER_LINE = 10;

interface NodeString {
  id: number;
  name: string;
  nodes: number[];
}

/** The 2DM of SMS. The first attribute is the height, labels are materials, and marked segments form node strings. */
export function write2dm(mesh: Mesh | MeshLike, options: UnusedPointOptions = {}): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS['2dm']);
  return cards(usedPart(meshToWrite(mesh), options));
}

function* cards(mesh: Mesh): Generator<string> {
  const { points, triangles, labels } = mesh;
  const values = distinct(labels);
  const ids = tagsFor(values);
  const materials = new Map(values.map((label, index) => [label, ids[index]]));
  yield 'MESH2D\nNUM_MATERIALS_PER_ELEM 1\n';
  yield* rows(labels.length, (t) => `E3T ${t + 1}${formatIndices(triangles, t, 3, 1)} ${materials.get(labels[t])}\n`);
  yield* rows(points.length / 2, (p) => `ND ${p + 1}${formatRow(points, p, 2)} ${formatNumber(heightOf(mesh, p))}\n`);
  for (const string of nodeStrings(mesh)) yield* nodeStringCards(string);
  const unique = uniqueNamer(quotable);
  yield 'BEGPARAMDEF\n';
  yield* rows(values.length, (i) => `MAT ${ids[i]} "${unique(nameOf(values[i], mesh.labelNames, 'label'))}"\n`);
  yield 'ENDPARAMDEF\n';
}

/** On the boundary they have the mesh on their left; inside, they run as the input's lines do. */
function nodeStrings(mesh: Mesh): NodeString[] {
  const { triangles } = mesh;
  const sides = sidesOfSegments(mesh);
  const ends = (segment: number): [number, number] => [
    startOf(triangles, sides[segment]),
    endOf(triangles, sides[segment]),
  ];
  const strings = [...membersByValue(mesh.segmentMarkers)].flatMap(([marker, segments]) =>
    marker === 0 ? [] : chains(segments.map(ends)).map((nodes) => ({ marker, nodes })),
  );
  const ids = tagsFor(strings.map(({ marker }) => marker));
  const unique = uniqueNamer(oneWord);
  return strings.map(({ marker, nodes }, i) => ({
    id: ids[i],
    name: unique(nameOf(marker, mesh.markerNames, 'marker')),
    nodes,
  }));
}

/** A minus sign marks the last node. */
function nodeStringCards({ id, name, nodes }: NodeString): Iterable<string> {
  return rows(nodes.length, (i) => {
    const start = i % NODES_PER_LINE === 0 ? 'NS' : '';
    if (i === nodes.length - 1) return `${start} -${nodes[i] + 1} ${id} ${name}\n`;
    return `${start} ${nodes[i] + 1}${(i + 1) % NODES_PER_LINE === 0 ? '\n' : ''}`;
  });
}
