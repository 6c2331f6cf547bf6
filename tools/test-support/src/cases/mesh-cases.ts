import fc from 'fast-check';
import type { MeshInput, PointList, Region } from 'meshwright';
import { scaleCase, type MeshCase } from '../mesh-case.js';
import { type Point, positionsOf, times } from '../shapes/positions.js';
import { mirror, rotate, transformInput, translate } from '../shapes/transforms.js';
import * as graphs from './graphs.js';
import { coarsePoint, finePoint, list, sometimes, withoutUndefined } from './numbers.js';
import { anyOptions } from './options.js';
import * as outlines from './outlines.js';
import { anySizing, withSizing } from './sizes.js';

const GEOMETRIES = { ...graphs, ...outlines };

export type Family = keyof typeof GEOMETRIES;
export const FAMILIES = Object.keys(GEOMETRIES) as Family[];

interface Pose {
  degrees?: number;
  isMirrored: boolean;
  offset?: number[];
  /** The scale, as a power of ten. */
  exponent?: number;
}

/** The coarse ones often fall on a segment or a vertex. */
const seedPoint = fc.oneof(finePoint, finePoint, coarsePoint);

const anyRegion: fc.Arbitrary<Region> = fc
  .record({
    point: seedPoint,
    label: fc.constantFrom(7, 8, -2.5, undefined),
    maxArea: sometimes(3, fc.constantFrom(8, 3)),
  })
  .map(withoutUndefined);

const anySeeds = fc.record({
  holes: sometimes(6, list(seedPoint, 1, 2)),
  regions: sometimes(5, list(anyRegion, 1, 2)),
});

const anyPose: fc.Arbitrary<Pose> = fc.record({
  degrees: sometimes(3, fc.nat(359)),
  isMirrored: fc.boolean(),
  offset: sometimes(4, fc.constantFrom([4.4e5, 6.3e6], [-1000.1, 33.3], [1e12, -1e12])),
  exponent: sometimes(4, fc.integer({ min: -30, max: 29 })),
});

/** Inputs of one family, in every pose and with every option. */
export function meshCases(family: Family): fc.Arbitrary<MeshCase> {
  const cases = fc
    .tuple(
      GEOMETRIES[family],
      anySeeds,
      anyOptions,
      anyPose,
      sometimes(4, anySizing),
      fc.boolean(),
      fc.boolean(),
      sometimes(8, fc.constant(true)),
    )
    .map(([shape, seeds, options, pose, sizing, hasAttributes, hasMarkers, fillsSegments]) => {
      // The judge knows what a fill rule makes of plain segments only where they form loops.
      const mayFill = shape.rings || shape.polygons || family === 'loops' || fillsSegments;
      if (!mayFill) options = withoutUndefined({ ...options, fillRule: undefined });
      let meshCase = posed({ input: withoutUndefined({ ...shape, ...seeds }), options }, pose);
      // Sizes need the budget that the other options of refinement come with.
      if (sizing && options.maxSteinerPoints !== undefined) meshCase = withSizing(meshCase, sizing);
      if (hasAttributes) meshCase.input = withAttributes(meshCase.input);
      if (hasMarkers) meshCase.input = withMarkers(meshCase.input);
      return meshCase;
    });
  // The families are aimed already; fast-check's bias would mostly add trivial cases.
  return fc.noBias(cases);
}

function posed({ input, options }: MeshCase, { degrees, isMirrored, offset, exponent }: Pose): MeshCase {
  if (degrees) input = transformInput(input, rotate(degrees));
  if (isMirrored) input = transformInput(input, mirror);
  if (offset) return { input: transformInput(input, translate(offset[0], offset[1])), options };
  return exponent ? scaleCase({ input, options }, 10 ** exponent) : { input, options };
}

/** x and y stand for every linear attribute. The third is a rough surface, which shows where a value was taken from. */
function withAttributes(input: MeshInput): MeshInput {
  const valuesAt = ([x, y]: Point): number[] => [
    x,
    y,
    Math.sin(1e3 * Math.atan2(y + 0, x + 0) + Math.log(1e-300 + x * x + y * y)),
  ];
  if (!input.rings && !input.polygons) {
    const positions = positionsOf(input.points);
    return { ...input, points: positions.flat(), attributes: positions.flatMap(valuesAt) };
  }
  const extend = (points: PointList): PointList => positionsOf(points).map(([x, y]) => [x, y, ...valuesAt([x, y])]);
  return withoutUndefined({
    ...input,
    points: input.points && extend(input.points),
    rings: input.rings?.map(extend),
    polygons: input.polygons?.map((rings) => rings.map(extend)),
  });
}

function withMarkers(input: MeshInput): MeshInput {
  return withoutUndefined({
    ...input,
    pointMarkers: input.points && times(positionsOf(input.points).length, (i) => (i % 4 === 1 ? 100 + i : 0)),
    segmentMarkers: input.segments && times(positionsOf(input.segments).length, (i) => (i % 3 === 2 ? 0 : 10 + i)),
  });
}
