// Inputs for `tolerance` and `simplify`: every other family, and some with much detail at the scale of the tolerance.

import fc from 'fast-check';
import type { CleanOptions, MeshInput } from 'meshwright';
import { square } from '../shapes/domains.js';
import { disturbedPartition, jittered } from '../shapes/partitions.js';
import { type Point, polar, positionsOf, times } from '../shapes/positions.js';
import { seededRandom } from '../shapes/random.js';
import { rotate, scale, transformInput, translate } from '../shapes/transforms.js';
import { FAMILIES, meshCases } from './mesh-cases.js';
import { finePoint, fraction, list, sometimes, withoutUndefined } from './numbers.js';

export interface CleaningCase {
  input: MeshInput;
  options: CleanOptions;
}

/** The distances are shares of at least this, so that none underflows to zero. */
const LEAST_EXTENT = 1e-40;

const seeds = fc.nat(1e6);

/** As shares of the input's extent. */
const anyDistances = fc
  .record({
    tolerance: fc.constantFrom(0.003, 0.01, 0.02, 0.04, 0.08, 0.125, 0.25, 1e-5, 1e-12, 0),
    simplify: sometimes(3, fc.constantFrom(0.001, 0.02, 0.1, 0.5)),
  })
  .filter(({ tolerance, simplify }) => tolerance > 0 || simplify !== undefined);

/** A line that wanders in small steps, and may cross itself. */
const walk = fc
  .tuple(finePoint, fc.integer({ min: 3, max: 40 }), fc.constantFrom(0.1, 0.4, 1), fc.constantFrom(0.3, 1, 6), seeds)
  .map(([start, count, stride, swerve, seed]) => {
    const random = seededRandom(seed);
    let [[x, y], heading] = [start, 2 * Math.PI * random()];
    return times(count, (): Point => {
      const [dx, dy] = polar(stride * random(), (heading += swerve * (random() - 0.5)));
      return [(x += dx), (y += dy)];
    });
  });

/** A round ring with ragged sides. */
const blob = fc
  .tuple(finePoint, fc.integer({ min: 3, max: 30 }), fraction, fraction, seeds)
  .map(([[x, y], count, size, roughness, seed]) => {
    const random = seededRandom(seed);
    return times(count, (i) => {
      const [dx, dy] = polar(4 * size, (2 * Math.PI * i) / count);
      return jittered([x + dx, y + dy], roughness / 2, random);
    });
  });

const partition = fc
  .record({
    cells: fc.integer({ min: 2, max: 3 }),
    perSide: fc.integer({ min: 1, max: 6 }),
    jitter: fc.constantFrom(0, 1e-9, 0.003, 0.02, 0.06),
    isResampled: fc.boolean(),
    seed: seeds,
  })
  .map((options) => transformInput({ polygons: disturbedPartition(options) }, scale(8 / options.cells)));

/** Long lines through a crowd of loose points, which push them aside. */
const crowd = fc
  .tuple(list(finePoint, 20, 120), list(list(finePoint, 2, 3), 1, 12))
  .map(([points, lines]) => withLines({ points, rings: [square(8)] }, lines));

const layers = fc
  .tuple(
    list(fc.oneof(blob, walk), 1, 3),
    list(walk, 0, 3),
    list(blob, 0, 2),
    list(finePoint, 0, 3),
    list(finePoint, 0, 2),
  )
  .map(([rings, lines, zones, points, holes]) => {
    const regions = zones.map((ring, label) => ({ polygon: [ring], label }));
    return withLines({ polygons: rings.map((ring) => [ring]), points, holes, regions }, lines);
  });

function withLines(input: MeshInput, lines: Point[][]): MeshInput {
  const points = positionsOf(input.points);
  const segments: number[] = [];
  for (const line of lines) {
    line.forEach((point, i) => {
      if (i > 0) segments.push(points.length - 1, points.length);
      points.push(point);
    });
  }
  return { ...input, points, segments, segmentMarkers: times(segments.length / 2, (i) => Math.floor(i / 7)) };
}

function posed(inputs: fc.Arbitrary<MeshInput>): fc.Arbitrary<MeshInput> {
  return fc.tuple(inputs, fc.nat(90), fc.constantFrom(0, 0, 6.3e6)).map(([input, degrees, offset]) => {
    return transformInput(transformInput(input, rotate(degrees)), translate(offset / 10, offset));
  });
}

const INPUTS = {
  cleanedDegenerate: () => fc.oneof(...FAMILIES.map(meshCases)).map(({ input }) => input),
  cleanedPartitions: () => posed(partition),
  cleanedCrowds: () => posed(crowd),
  cleanedLayers: () => posed(layers),
};

export type CleaningFamily = keyof typeof INPUTS;
export const CLEANING_FAMILIES = Object.keys(INPUTS) as CleaningFamily[];

export function cleaningCases(family: CleaningFamily): fc.Arbitrary<CleaningCase> {
  const cases = fc.tuple(INPUTS[family](), anyDistances).map(([input, { tolerance, simplify }]) => {
    const extent = Math.max(extentOf(input), LEAST_EXTENT);
    return {
      input,
      options: withoutUndefined({ tolerance: tolerance * extent, simplify: simplify && simplify * extent }),
    };
  });
  return fc.noBias(cases);
}

export function extentOf({ points = [], rings = [], polygons = [] }: MeshInput): number {
  const all = [points, ...rings, ...polygons.flat()].flatMap((positions) => positionsOf(positions));
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values);
  return Math.max(0, span(all.map(([x]) => x)), span(all.map(([, y]) => y)));
}
