import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { attributesPerPoint } from '@meshwright/analysis/internal';
import { meshToWrite } from '../mesh-to-write.js';
import { checkFlags, checkOptionNames, WRITE_OPTIONS } from '../options.js';
import { rows } from '../text/chunks.js';
import { formatIndices, formatNumber, formatRow } from '../text/numbers.js';
import {
  elementsOf,
  formatNodes,
  sidesOfSegments,
  usedPart,
  type Elements,
  type OrderOptions,
  type UnusedPointOptions,
} from './elements.js';
import { physicalGroups, type PhysicalGroup } from './msh-groups.js';

export interface MshOptions extends OrderOptions, UnusedPointOptions {
  /** Give no two groups the same tag, for solvers that go by number alone. Default: true if there are names or curves. */
  uniqueTags?: boolean;
  /** Also write the segments inside the mesh that have no marker. deal.II refuses such a file. */
  keepInnerLines?: boolean;
}

/** Gmsh's numbers for a point, a line and a triangle. */
const LINEAR_TYPES = [15, 1, 2];
const QUADRATIC_TYPES = [15, 8, 9];

/** Gmsh's MSH 2.2, the version that most solvers read. Labels and markers are physical groups. */
export function writeMsh(mesh: Mesh | MeshLike, options: MshOptions = {}): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.msh);
  checkFlags(options, ['uniqueTags', 'keepInnerLines']);
  const whole = meshToWrite(mesh);
  const written = usedPart(whole, options);
  return sections(elementsOf(written, options), physicalGroups(whole, written, options));
}

/** The groups that `writeMsh` gives a mesh with these options. */
export function mshGroups(mesh: Mesh, options: MshOptions): PhysicalGroup[] {
  return physicalGroups(mesh, usedPart(mesh, options), options);
}

function* sections(mesh: Elements, groups: PhysicalGroup[]): Generator<string> {
  const { points } = mesh;
  const listed = groups.toSorted((a, b) => a.dimension - b.dimension);
  yield `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n${listed.length}\n`;
  yield* rows(listed.length, (i) => `${listed[i].dimension} ${listed[i].tag} "${listed[i].name}"\n`);
  yield `$EndPhysicalNames\n$Nodes\n${points.length / 2}\n`;
  yield* rows(points.length / 2, (point) => `${point + 1}${formatRow(points, point, 2)} 0\n`);
  yield '$EndNodes\n';
  yield* elements(mesh, groups);
  yield* nodeData(mesh);
}

function* elements(mesh: Elements, groups: PhysicalGroup[]): Generator<string> {
  const { midsides, segments } = mesh;
  const sides = midsides && sidesOfSegments(mesh);
  const middleOf = (segment: number): string => (sides ? ` ${midsides[sides[segment]] + 1}` : '');
  const blocks = [
    { values: mesh.pointMarkers.subarray(0, mesh.cornerCount), nodes: (point: number) => ` ${point + 1}` },
    { values: mesh.segmentMarkers, nodes: (line: number) => formatIndices(segments, line, 2, 1) + middleOf(line) },
    { values: mesh.labels, nodes: (triangle: number) => formatNodes(mesh, triangle, 1) },
  ].map((block, dimension) => ({
    ...block,
    tags: new Map(groups.filter((group) => group.dimension === dimension).map(({ value, tag }) => [value, tag])),
  }));

  let count = 0;
  for (const { values, tags } of blocks) for (const value of values) count += Number(tags.has(value));
  yield `$Elements\n${count}\n`;
  let number = 0;
  for (const [dimension, { values, nodes, tags }] of blocks.entries()) {
    const type = (midsides ? QUADRATIC_TYPES : LINEAR_TYPES)[dimension];
    yield* rows(values.length, (index) => {
      const physical = tags.get(values[index]);
      if (physical === undefined) return '';
      number++;
      // Gmsh groups entities, not elements: so each group is one curve or surface, and each point its own entity.
      return `${number} ${type} 2 ${physical} ${dimension === 0 ? number : physical}${nodes(index)}\n`;
    });
  }
  yield '$EndElements\n';
}

function* nodeData(mesh: Mesh): Generator<string> {
  const count = mesh.points.length / 2;
  const width = attributesPerPoint(mesh);
  for (let i = 0; i < width; i++) {
    // One string tag, the name; one real, the time; three integers: time step, components and count.
    yield `$NodeData\n1\n"attribute_${i}"\n1\n0\n3\n0\n1\n${count}\n`;
    yield* rows(count, (point) => `${point + 1} ${formatNumber(mesh.attributes[point * width + i])}\n`);
    yield '$EndNodeData\n';
  }
}
