import { edgeTable } from '@meshwright/mesh-data/internal';
import { statistics, type Mesh } from 'meshwright';
import { describeQuality, formatSize } from '../terminal/summary.js';
import type { Tables } from './read-tables.js';
import type { Switches } from './switches.js';

/** The counts have Triangle's labels, for scripts that look for them. */
export function summarize(mesh: Mesh, { nodes, poly, ele }: Tables, switches: Switches): string[] {
  const measured = statistics(mesh);
  const { innerCount, edgeOfSegment } = edgeTable(mesh);
  const extremes = `  Smallest angle: ${formatSize(measured.minAngle)}   |  Largest angle: ${formatSize(measured.maxAngle)}`;
  return [
    '',
    'Statistics:',
    '',
    `  Input vertices: ${nodes.points.length / 2}`,
    ...(ele ? [`  Input triangles: ${ele.triangles.length / 3}`] : []),
    ...(poly ? [`  Input segments: ${poly.segments.length / 2}`] : []),
    ...(poly && !ele ? [`  Input holes: ${poly.holes.length / 2}`] : []),
    '',
    `  Mesh vertices: ${measured.pointCount + (switches.sixNodes ? measured.edgeCount : 0)}`,
    `  Mesh triangles: ${measured.triangleCount}`,
    `  Mesh edges: ${measured.edgeCount}`,
    `  Mesh exterior boundary edges: ${measured.boundaryEdgeCount}`,
    `  Mesh interior boundary edges: ${edgeOfSegment.filter((edge) => edge < innerCount).length}`,
    `  Mesh subsegments (constrained edges): ${measured.segmentCount}`,
    ...(switches.verbose ? ['', extremes, '', ...describeQuality(measured)] : []),
    ...(switches.check ? ['', 'The mesh is valid.'] : []),
  ];
}
