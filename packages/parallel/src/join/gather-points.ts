import type { Mesh } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import type { Band } from './band.js';
import { usedPoints } from './rework.js';

type Points = Pick<Mesh, 'points' | 'attributes' | 'pointMarkers'>;

/** The joined mesh's index for each point, or NONE. */
export interface Numbering {
  ofPatchwork: Int32Array;
  ofBand: Int32Array;
}

/** The fixed points keep their numbers. Those that the parts and the band use follow. */
export function gatherPoints(band: Band): Points & { numbering: Numbering } {
  const { layout, patches, pointCount } = band.patchwork;
  const { guide, fixedPoints } = layout;
  // Until it is numbered, a point has NONE if it is dropped or left to the band, and otherwise 0.
  const ofPatchwork = new Int32Array(pointCount).fill(NONE, fixedPoints, patches[0].firstPoint);
  for (const { shared } of patches) for (const point of shared) ofPatchwork[point] = 0;
  const isFromBand = usedPoints(band);
  let count = pointCount - patches[0].firstPoint;
  for (const [point, own] of band.ownPoints) {
    if (point < fixedPoints) isFromBand[own] = 0;
    else ofPatchwork[point] = NONE;
    if (point >= patches[0].firstPoint) count--;
  }
  for (let point = 0; point < patches[0].firstPoint; point++) if (ofPatchwork[point] !== NONE) count++;
  count += isFromBand.reduce((sum, isUsed) => sum + isUsed, 0);

  const width = (2 * guide.attributes.length) / guide.points.length;
  const target = {
    points: new Float64Array(2 * count),
    attributes: new Float64Array(width * count),
    pointMarkers: new Int32Array(count),
  };
  let filled = copyPoints(guide, 0, ofPatchwork.subarray(0, patches[0].firstPoint), target, 0);
  for (const { mesh, shared, firstPoint } of patches) {
    const numbers = ofPatchwork.subarray(firstPoint, firstPoint + mesh.pointMarkers.length - shared.length);
    filled = copyPoints(mesh, shared.length, numbers, target, filled);
  }
  const ofBand = Int32Array.from(isFromBand, (isUsed) => (isUsed ? 0 : NONE));
  copyPoints({ ...band.mesh, pointMarkers: Int32Array.from(band.markers) }, 0, ofBand, target, filled);
  for (const [point, own] of band.ownPoints) {
    if (point < fixedPoints) ofBand[own] = point;
    else ofPatchwork[point] = ofBand[own];
  }
  return { ...target, numbering: { ofPatchwork, ofBand } };
}

/** Copies and numbers those of the source's points, from `first` on, that have no NONE. Returns the next number. */
function copyPoints(source: Points, first: number, numbers: Int32Array, target: Points, filled: number): number {
  const width = (2 * source.attributes.length) / source.points.length;
  for (let start = 0; start < numbers.length;) {
    const gap = numbers.indexOf(NONE, start);
    const end = gap < 0 ? numbers.length : gap;
    if (end > start) {
      target.points.set(source.points.subarray(2 * (first + start), 2 * (first + end)), 2 * filled);
      target.attributes.set(source.attributes.subarray(width * (first + start), width * (first + end)), width * filled);
      target.pointMarkers.set(source.pointMarkers.subarray(first + start, first + end), filled);
    }
    for (let point = start; point < end; point++) numbers[point] = filled++;
    start = end + 1;
  }
  return filled;
}
