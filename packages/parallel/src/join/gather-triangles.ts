import type { Mesh } from '@meshwright/mesh-data';
import { NONE, triangleOf } from '@meshwright/mesh-data/internal';
import type { Band } from './band.js';
import type { Numbering } from './gather-points.js';
import type { Patch } from './patchwork.js';
import { rimSides } from './trouble.js';

type Triangles = Pick<Mesh, 'triangles' | 'neighbors' | 'labels'>;

/** The parts' triangles that the band has not taken, in their order, and then the band's. */
export function gatherTriangles(band: Band, { ofPatchwork, ofBand }: Numbering): Triangles {
  const { patchwork, mesh, isTaken } = band;
  const firstOfBand = patchwork.triangleCount - band.takenCount;
  const count = firstOfBand + mesh.labels.length;
  const target = {
    triangles: new Uint32Array(3 * count),
    neighbors: new Int32Array(3 * count),
    labels: new Float64Array(count),
  };
  const indices = numberUntaken(isTaken);
  for (const patch of patchwork.patches) {
    const own = indices.subarray(patch.firstTriangle, patch.firstTriangle + patch.mesh.labels.length);
    copyTriangles(patch.mesh, pointNumbersOf(patch, ofPatchwork), own, target);
  }
  const labels = mesh.labels.map((zone) => band.zones.list[zone].label);
  copyTriangles(
    { ...mesh, labels },
    ofBand,
    new Int32Array(labels.length).map((_, i) => firstOfBand + i),
    target,
  );
  for (const [{ outside }, side] of rimSides(band)) {
    const beyond = indices[triangleOf(outside)];
    target.neighbors[3 * firstOfBand + side] = beyond;
    target.neighbors[3 * beyond + (outside % 3)] = firstOfBand + triangleOf(side);
  }
  return target;
}

function numberUntaken(isTaken: Uint8Array): Int32Array {
  const indices = new Int32Array(isTaken.length);
  for (let triangle = 0, count = 0; triangle < indices.length; triangle++) {
    indices[triangle] = isTaken[triangle] === 1 ? NONE : count++;
  }
  return indices;
}

function pointNumbersOf({ mesh, shared, firstPoint }: Patch, ofPatchwork: Int32Array): Int32Array {
  const numbers = new Int32Array(mesh.pointMarkers.length);
  shared.forEach((point, index) => (numbers[index] = ofPatchwork[point]));
  numbers.set(ofPatchwork.subarray(firstPoint, firstPoint + numbers.length - shared.length), shared.length);
  return numbers;
}

function copyTriangles(source: Triangles, points: Int32Array, indices: Int32Array, target: Triangles): void {
  const { triangles, neighbors, labels } = source;
  const { triangles: toTriangles, neighbors: toNeighbors, labels: toLabels } = target;
  for (let triangle = 0; triangle < indices.length; triangle++) {
    const index = indices[triangle];
    if (index < 0) continue;
    for (let corner = 0; corner < 3; corner++) {
      const neighbor = neighbors[3 * triangle + corner];
      toTriangles[3 * index + corner] = points[triangles[3 * triangle + corner]];
      toNeighbors[3 * index + corner] = neighbor < 0 ? neighbor : indices[neighbor];
    }
    // Pages of zeros that are never written take no memory.
    if (labels[triangle] !== 0) toLabels[index] = labels[triangle];
  }
}
