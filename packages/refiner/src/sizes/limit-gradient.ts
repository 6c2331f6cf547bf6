// A size function may rise faster than `growth`, or jump. Persson (2006) limits its gradient on a background mesh. Here
// a rough mesh of the function only shows where it is too steep, and cones set there do the limiting.

import { firstEdge, next, NONE, type Store, triangleOf } from '@meshwright/triangle-edge/internal';
import { isConfirmed, tryLength } from '../bounds/length-function.js';
import { Measures } from '../bounds/measures.js';
import type { LengthAt } from '../options.js';
import type { SizeField } from './size-field.js';

/** The rough mesh's longest edges, in sizes. */
export const ROUGHNESS = 2.5;
/** Halvings in the search for the foot of a jump. */
const BISECTIONS = 4;
/** Of the least size that the rough mesh has found. */
const FLOOR = 0.5;

type Sample = [x: number, y: number, size: number];

/** Adds cones to the field wherever the function rises too steeply within the rough mesh. */
export function limitGradient(rough: Store, lengthAt: LengthAt, field: SizeField, isComplete: boolean): void {
  const triangle = new Measures(rough);
  const samples: Sample[] = [];
  let least = Infinity;
  for (let index = 0; index < rough.triangleCount; index++) {
    if (!rough.isReal(firstEdge(index))) continue;
    triangle.load(firstEdge(index));
    samples[index] = sampleAt(lengthAt, ...triangle.centroid);
    least = Math.min(least, samples[index][2]);
    // A zone may reach into a triangle's corner, and hold no centroid at all.
    for (const corner of triangle.corners) {
      const sample = sampleAt(lengthAt, ...corner);
      if (excess(sample, samples[index], field) <= 0 || !isConfirmed(lengthAt, sample, samples[index], rough)) continue;
      least = Math.min(least, sample[2]);
      field.cones.addPoint(...footOfRise(sample, samples[index], lengthAt, field));
    }
  }
  // A mesh that was cut short may not have reached the finest places.
  if (isComplete && least < Infinity) field.floor = FLOOR * least;
  samples.forEach((sample, index) => {
    for (let k = 0, edge = firstEdge(index); k < 3; k++, edge = next(edge)) {
      const twin = rough.twin(edge);
      if (twin === NONE || excess(sample, samples[triangleOf(twin)], field) <= 0) continue;
      field.cones.addPoint(...footOfRise(sample, samples[triangleOf(twin)], lengthAt, field));
    }
  });
}

function sampleAt(lengthAt: LengthAt, x: number, y: number): Sample {
  return [x, y, tryLength(lengthAt, x, y)];
}

/** How far the size at `to` is above the cone on `from`. */
function excess(from: Sample, to: Sample, { cones, greatest }: SizeField): number {
  return (
    Math.min(to[2], greatest) - from[2] - cones.growth * Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2)
  );
}

/** The last point on the way from low to high at which the function is not yet too steep. */
function footOfRise(low: Sample, high: Sample, lengthAt: LengthAt, field: SizeField): Sample {
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = sampleAt(lengthAt, (low[0] + high[0]) / 2, (low[1] + high[1]) / 2);
    if (excess(low, middle, field) > 0) high = middle;
    else low = middle;
  }
  return low;
}
