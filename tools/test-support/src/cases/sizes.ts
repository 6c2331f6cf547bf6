// Options that name places. They are drawn in shares of the input's bounding square, so that they suit any pose.

import { inspect } from 'node:util';
import fc from 'fast-check';
import type { MeshOptions, SizeSource } from 'meshwright';
import { Problem } from '../judge/problem.js';
import type { MeshCase } from '../mesh-case.js';
import type { Point } from '../shapes/positions.js';
import { fraction, list, sometimes, withoutUndefined } from './numbers.js';

/** A share of a smaller extent could round to 0. */
const LEAST_EXTENT = 1e-300;

/** A size that jumps at the rim of a disk. */
interface Spot {
  center: Point;
  radius: number;
  inside: number;
  outside: number;
}

export interface Sizing {
  size?: number | Spot;
  maxEdgeLength?: Spot;
  sources?: { positions: Point[]; size: number }[];
  growth?: number;
}

const anyPlace = fc.tuple(fraction, fraction);

const anySpot: fc.Arbitrary<Spot> = fc.record({
  center: anyPlace,
  radius: fc.constantFrom(0.05, 0.15, 0.3),
  inside: fc.constantFrom(0.15, 0.08, 0.04),
  outside: fc.constantFrom(2, 0.4),
});

const anySource = fc.record({ positions: list(anyPlace, 1, 3), size: fc.constantFrom(0.2, 0.1, 0.05) });

export const anySizing: fc.Arbitrary<Sizing> = fc.record({
  size: sometimes(2, fc.oneof(fc.constantFrom(1, 0.4, 0.2, 0.13), anySpot)),
  maxEdgeLength: sometimes(4, anySpot),
  sources: sometimes(4, list(anySource, 1, 2)),
  growth: sometimes(4, fc.constantFrom(0.8, 0.5, 0.3)),
});

export function withSizing({ input, options }: MeshCase, { size, maxEdgeLength, sources, growth }: Sizing): MeshCase {
  const { points, extent } = new Problem(input, options);
  if (extent < LEAST_EXTENT) return { input, options };
  const corner = [0, 1].map((axis) => Math.min(...points.map((point) => point[axis])));
  const place = (share: Point): Point => share.map((value, axis) => corner[axis] + value * extent);
  const lengthAt = ({ center, radius, inside, outside }: Spot): MeshOptions['size'] =>
    spotFunction(place(center), radius * extent, inside * extent, outside * extent);
  const sizes = sources?.map(({ positions, size: share }) => sourceOf(positions.map(place), share * extent));
  const sized = withoutUndefined({
    size: typeof size === 'number' ? size * extent : size && lengthAt(size),
    maxEdgeLength: maxEdgeLength && lengthAt(maxEdgeLength),
    growth,
  });
  return { input: withoutUndefined({ ...input, sizes }), options: { ...options, ...sized } };
}

function sourceOf(positions: Point[], size: number): SizeSource {
  if (positions.length === 1) return { point: positions[0], size };
  return positions.length === 2 ? { line: positions, size } : { polygon: [positions], size };
}

/** It prints as its own source, for a test to paste. */
function spotFunction([atX, atY]: Point, radius: number, inside: number, outside: number): MeshOptions['size'] {
  const source = `(x, y) => (Math.hypot(x - ${atX}, y - ${atY}) < ${radius} ? ${inside} : ${outside})`;
  const lengthAt = (x: number, y: number): number => (Math.hypot(x - atX, y - atY) < radius ? inside : outside);
  return Object.assign(lengthAt, { [inspect.custom]: () => source });
}
