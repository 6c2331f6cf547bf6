// Rings and polygons as users have them. All lie in or near the square from 0 to 8.

import fc from 'fast-check';
import type { MeshInput } from 'meshwright';
import { square, starPolygon } from '../shapes/domains.js';
import { type Point, ringSegments } from '../shapes/positions.js';
import { anyPoint, coarsePoint, finePoint, fraction, list, sometimes, withoutUndefined } from './numbers.js';

const star = fc
  .tuple(fc.integer({ min: 4, max: 12 }), fc.nat(1e6))
  .map(([count, seed]) => starPolygon(count, seed).map(([x, y]) => [4 + 4 * x, 4 + 4 * y]));

/** On a lattice, squares often nest, touch, overlap and share borders. */
const box = fc
  .tuple(fc.integer({ min: 1, max: 4 }), coarsePoint)
  .map(([size, [x, y]]) => square(2 * size, x / 2, y / 2));

/** Runs in to a point and back out along the same line. */
const slit = fc.tuple(box, coarsePoint).map(([ring, tip]) => [...ring, ring[0], tip]);

/** It may cross or touch itself, or collapse to a line or a point. */
const scribble = fc.oneof(list(coarsePoint, 1, 7), list(finePoint, 3, 6));

const anyRing = eitherWay(fc.oneof(box, scribble, slit, star));

export const simpleRings = withBreakLines(eitherWay(star).map((ring) => ({ rings: [ring] })));

export const tangledRings = withBreakLines(list(anyRing, 1, 3).map((rings) => ({ rings })));

export const tangledPolygons = withBreakLines(list(list(anyRing, 1, 2), 1, 2).map((polygons) => ({ polygons })));

export const sharedBorders = withBreakLines(list(list(eitherWay(box), 1, 2), 2, 4).map((polygons) => ({ polygons })));

/** Blocks that touch along part of a side, and points on their sides. Once turned, they do so only to within rounding. */
export const touchingParts = fc
  .tuple(list(fc.tuple(fraction, fraction), 1, 3), list(fraction, 0, 4))
  .map(([spans, stops]): MeshInput => {
    const blocks = spans.map(([from, share], i) =>
      square(0.1 + share, i % 2 ? 5 : 3 * from + 1, i % 2 ? 3 * from + 1 : 5),
    );
    return {
      polygons: [square(4, 1, 1), ...blocks].map((ring) => [ring]),
      points: stops.map((stop) => [1 + 4 * stop, 1]),
    };
  });

/** Rings as plain segments, for a fill rule. */
export const loops = list(anyRing, 1, 3).map((rings): MeshInput => {
  let first = 0;
  return {
    points: rings.flat(),
    segments: rings.flatMap(({ length }) => ringSegments(length, (first += length) - length)),
  };
});

/** In either winding, with or without a repeated last point. */
function eitherWay(rings: fc.Arbitrary<Point[]>): fc.Arbitrary<Point[]> {
  return fc.tuple(rings, fc.boolean(), fc.boolean()).map(([ring, isReversed, isClosed]) => {
    const positions = isClosed ? [...ring, ring[0]] : ring;
    return isReversed ? positions.toReversed() : positions;
  });
}

function withBreakLines(outlines: fc.Arbitrary<MeshInput>): fc.Arbitrary<MeshInput> {
  return fc
    .tuple(outlines, sometimes(3, list(anyPoint, 1, 4)))
    .map(([input, points]) =>
      withoutUndefined({ ...input, points, segments: points?.slice(2).flatMap((_, i) => [i, i + 1]) }),
    );
}
