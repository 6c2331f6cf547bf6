import type { Mesh, MeshLike } from '@meshwright/mesh-data';
import { attributesPerPoint } from '@meshwright/analysis/internal';
import { meshToWrite, refuseOptions } from '../mesh-to-write.js';
import { rows } from '../text/chunks.js';
import { formatIndices, formatNumber, formatRow } from '../text/numbers.js';

const MAX_TAG = 2 ** 31 - 1;

/** The elements of one dimension, each in the physical group of its label or marker. */
interface ElementBlock {
  dimension: number;
  gmshType: number;
  groupName: string;
  nodes: ArrayLike<number>;
  values: Float64Array | Int32Array;
  tags: Map<number, number>;
}

/** Gmsh's MSH 2.2, the version that most solvers read. Labels and markers are physical groups. */
export function writeMsh(mesh: Mesh | MeshLike): Iterable<string>;
export function writeMsh(mesh: Mesh | MeshLike, ...extra: unknown[]): Iterable<string> {
  refuseOptions('writeMsh', extra);
  return sections(meshToWrite(mesh));
}

function* sections(mesh: Mesh): Generator<string> {
  const { points, pointMarkers } = mesh;
  const markedPoints = pointMarkers.map((_, point) => point).filter((point) => pointMarkers[point] !== 0);
  const markers = markedPoints.map((point) => pointMarkers[point]);
  const blocks: ElementBlock[] = [
    { dimension: 0, gmshType: 15, groupName: 'point_marker', nodes: markedPoints, values: markers },
    { dimension: 1, gmshType: 1, groupName: 'marker', nodes: mesh.segments, values: mesh.segmentMarkers },
    { dimension: 2, gmshType: 2, groupName: 'label', nodes: mesh.triangles, values: mesh.labels },
  ].map((block) => ({ ...block, tags: physicalTags(block.values) }));

  yield '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n';
  yield* physicalNames(blocks);
  yield `$Nodes\n${points.length / 2}\n`;
  yield* rows(points.length / 2, (point) => `${point + 1}${formatRow(points, point, 2)} 0\n`);
  yield '$EndNodes\n';
  yield* elements(blocks);
  yield* nodeData(mesh);
}

/** Tags are positive 32-bit integers. A value that is one keeps its number; the others take the lowest free ones. */
function physicalTags(values: Iterable<number>): Map<number, number> {
  const distinct = new Set(values);
  const tags = new Map<number, number>();
  let free = 0;
  for (const value of Float64Array.from(distinct).sort()) {
    const isTag = Number.isInteger(value) && value > 0 && value <= MAX_TAG;
    if (!isTag) {
      do free++;
      while (distinct.has(free));
    }
    tags.set(value, isTag ? value : free);
  }
  return tags;
}

function* physicalNames(blocks: ElementBlock[]): Generator<string> {
  const names = blocks.flatMap(({ dimension, groupName, tags }) =>
    Array.from(tags, ([value, tag]) => `${dimension} ${tag} "${groupName}_${formatNumber(value)}"\n`),
  );
  yield `$PhysicalNames\n${names.length}\n`;
  yield* rows(names.length, (index) => names[index]);
  yield '$EndPhysicalNames\n';
}

function* elements(blocks: ElementBlock[]): Generator<string> {
  yield `$Elements\n${blocks.reduce((sum, { values }) => sum + values.length, 0)}\n`;
  let number = 0;
  for (const { dimension, gmshType, nodes, values, tags } of blocks) {
    yield* rows(values.length, (index) => {
      const physical = tags.get(values[index]);
      // Gmsh groups entities, not elements: so each group is one curve or surface, and each point its own entity.
      const entity = dimension === 0 ? index + 1 : physical;
      return `${++number} ${gmshType} 2 ${physical} ${entity}${formatIndices(nodes, index, dimension + 1, 1)}\n`;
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
