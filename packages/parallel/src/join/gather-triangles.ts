import type { Mesh } from '@meshwright/mesh-data';
import { NONE, triangleOf } from '@meshwright/mesh-data/internal';
import { type Band, State } from './band.js';
import type { Numbering } from './gather-points.js';
import type { Patch } from './patchwork.js';
import { rimSides } from './trouble.js';

type Triangles = Pick<Mesh, 'triangles' | 'neighbors' | 'labels'>;

/** The parts' triangles that the band has not taken, in their order, and then the band's. */
export function gatherTriangles(band: Band, { ofPatchwork, ofBand }: Numbering): Triangles {
  const { patchwork, mesh, states } = band;
  const firstOfBand = patchwork.triangleCount - band.takenCount;
  const count = firstOfBand + mesh.labels.length;
  const target = {
    triangles: new Uint32Array(3 * count),
    neighbors: new Int32Array(3 * count),
    labels: new Float64Array(count),
  };
  // Pages of zeros that are never touched take neither time nor memory.
  const hasLabels = patchwork.layout.areas.some(({ label }) => label !== 0);
  const indices = numberUntaken(states);
  for (const patch of patchwork.patches) {
    const own = indices.subarray(patch.firstTriangle, patch.firstTriangle + patch.mesh.labels.length);
    copyTriangles(patch.mesh, pointNumbersOf(patch, ofPatchwork), own, target);
    if (hasLabels) copyLabels(patch.mesh.labels, own, target.labels);
  }
  const ownOfBand = new Int32Array(mesh.labels.length).map((_, triangle) => firstOfBand + triangle);
  copyTriangles(mesh, ofBand, ownOfBand, target);
  mesh.labels.forEach((zone, triangle) => (target.labels[firstOfBand + triangle] = band.zones.list[zone].label));
  for (const [{ outside }, side] of rimSides(band)) {
    const beyond = indices[triangleOf(outside)];
    target.neighbors[3 * firstOfBand + side] = beyond;
    target.neighbors[3 * beyond + (outside % 3)] = firstOfBand + triangleOf(side);
  }
  return target;
}

function numberUntaken(states: Uint8Array): Int32Array {
  const indices = new Int32Array(states.length);
  for (let triangle = 0, count = 0; triangle < indices.length; triangle++) {
    indices[triangle] = states[triangle] === State.Left ? count++ : NONE;
  }
  return indices;
}

function pointNumbersOf({ mesh, shared, firstPoint }: Patch, ofPatchwork: Int32Array): Int32Array {
  const numbers = new Int32Array(mesh.pointMarkers.length);
  shared.forEach((point, index) => (numbers[index] = ofPatchwork[point]));
  numbers.set(ofPatchwork.subarray(firstPoint, firstPoint + numbers.length - shared.length), shared.length);
  return numbers;
}

/** The hot loop of the join. It is unrolled, as a loop over three corners costs as much as its body. */
function copyTriangles(source: Triangles, points: Int32Array, indices: Int32Array, target: Triangles): void {
  const { triangles, neighbors } = source;
  const { triangles: toTriangles, neighbors: toNeighbors } = target;
  for (let from = 0, triangle = 0; triangle < indices.length; triangle++, from += 3) {
    const to = 3 * indices[triangle];
    if (to < 0) continue;
    toTriangles[to] = points[triangles[from]];
    toTriangles[to + 1] = points[triangles[from + 1]];
    toTriangles[to + 2] = points[triangles[from + 2]];
    toNeighbors[to] = renumbered(neighbors[from], indices);
    toNeighbors[to + 1] = renumbered(neighbors[from + 1], indices);
    toNeighbors[to + 2] = renumbered(neighbors[from + 2], indices);
  }
}

function renumbered(neighbor: number, indices: Int32Array): number {
  return neighbor < 0 ? neighbor : indices[neighbor];
}

function copyLabels(labels: Float64Array, indices: Int32Array, target: Float64Array): void {
  for (let triangle = 0; triangle < indices.length; triangle++) {
    if (indices[triangle] >= 0) target[indices[triangle]] = labels[triangle];
  }
}
