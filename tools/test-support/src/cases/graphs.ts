// Points and segments of each kind that breaks triangulators. All lie in or near the square from 0 to 8.

import fc from 'fast-check';
import type { MeshInput } from 'meshwright';
import { pointAlong, type Line } from '../judge/geometry.js';
import { square } from '../shapes/domains.js';
import { polar, ringSegments, times, type Point } from '../shapes/positions.js';
import { anyPoint, coarsePoint, finePoint, fraction, list, nudge, tiny, ulps } from './numbers.js';

const anyLine = fc.tuple(anyPoint, anyPoint);

/** Whole numbers: collinear, cocircular and equal points, vertices on segments, and repeated segments. */
export const lattice = joined(list(coarsePoint, 0, 14));

export const scattered = joined(list(finePoint, 0, 14));

export const duplicates = joined(
  fc
    .tuple(list(finePoint, 1, 6), list(fc.nat(5), 1, 8))
    .map(([points, copies]) => points.concat(copies.map((index) => points[index % points.length]))),
);

export const oneStepApart = joined(
  list(fc.tuple(anyPoint, list(fc.tuple(ulps, ulps), 1, 3)), 1, 5).map((clumps) =>
    clumps.flatMap(([[x, y], steps]) => [[x, y], ...steps.map(([i, j]) => [nudge(x, i), nudge(y, j)])]),
  ),
);

export const nearCollinear = joined(
  fc.tuple(anyLine, list(fc.tuple(fraction, ulps), 2, 10), list(anyPoint, 0, 2)).map(([line, stops, others]) =>
    stops
      .map(([share, steps]) => {
        const [x, y] = pointAlong(line, share);
        return [x, nudge(y, steps)];
      })
      .concat(others),
  ),
);

/** Exactly on a circle, or on one but for rounding. */
export const cocircular = joined(
  fc.oneof(
    list(fc.tuple(fc.constantFrom([1, 18], [6, 17], [10, 15]), fc.nat(7)), 3, 16).map((picks) =>
      picks.map(([[a, b], octant]) => {
        const [x, y] = octant & 4 ? [a, b] : [b, a];
        return [4 + (octant & 1 ? x : -x) / 4, 4 + (octant & 2 ? y : -y) / 4];
      }),
    ),
    fc.integer({ min: 3, max: 20 }).map((count) => times(count, (i) => around([4, 4], 3, (2 * Math.PI * i) / count))),
  ),
);

export const grid = joined(
  fc
    .tuple(fc.integer({ min: 2, max: 5 }), fc.integer({ min: 2, max: 5 }))
    .map(([columns, rows]) => times(columns * rows, (i) => [2 * (i % columns), 2 * Math.floor(i / columns)])),
);

/** Pieces of one line, and a few segments across them. */
export const overlapping = fromLines(
  fc
    .tuple(anyLine, list(fc.tuple(fc.nat(8), fc.nat(8)), 2, 5), list(anyLine, 0, 2))
    .map(([line, spans, others]) =>
      spans.map(([from, to]): Line => [pointAlong(line, from / 8), pointAlong(line, to / 8)]).concat(others),
    ),
);

/** Many segments through one point, but for rounding. */
export const bundle = fromLines(
  fc
    .tuple(anyPoint, list(fc.tuple(fraction, fraction), 2, 6))
    .map(([center, spokes]) =>
      spokes.map(([turn, reach]): Line => [
        around(center, 1 + 2 * reach, Math.PI * turn),
        around(center, -2, Math.PI * turn),
      ]),
    ),
);

/** Copies of one segment, each end shifted by next to nothing, and a few segments across them. */
export const almostParallel = fromLines(
  fc.tuple(anyLine, list(fc.tuple(tiny, tiny, fraction), 2, 4), list(anyLine, 0, 2)).map(([line, copies, others]) =>
    copies
      .map(([startShift, endShift, trim]): Line => {
        const [x, y] = pointAlong(line, trim / 3);
        return [
          [x, y + startShift],
          [line[1][0] + endShift / 2, line[1][1] + endShift],
        ];
      })
      .concat(others),
  ),
);

/** Segments that leave one point at small angles to each other. */
export const tinyAngles = fromLines(
  fc
    .tuple(anyPoint, fraction, list(fc.tuple(fc.constantFrom(0.01, 0.1, 1, 4, 15, 29, 45), fraction), 2, 5))
    .map(([apex, turn, spokes]) => {
      let angle = 2 * Math.PI * turn;
      return spokes.map(([degrees, reach]): Line => {
        angle += (degrees * Math.PI) / 180;
        return [apex, around(apex, 1 + 3 * reach, angle)];
      });
    }),
);

function around([x, y]: Point, radius: number, angle: number): Point {
  const [dx, dy] = polar(radius, angle);
  return [x + dx, y + dy];
}

/** The points, with segments between some of them. */
function joined(pointSets: fc.Arbitrary<Point[]>): fc.Arbitrary<MeshInput> {
  return sometimesFramed(
    fc.tuple(pointSets, list(fc.tuple(fc.nat(24), fc.nat(24)), 0, 7)).map(([points, pairs]) => ({
      points,
      segments: points.length > 0 ? pairs.flat().map((index) => index % points.length) : [],
    })),
  );
}

function fromLines(lineSets: fc.Arbitrary<Line[]>): fc.Arbitrary<MeshInput> {
  return sometimesFramed(
    lineSets.map((lines) => ({ points: lines.flat(), segments: times(2 * lines.length, (end) => end) })),
  );
}

/** Without a frame of segments, most of these graphs would enclose nothing. */
function sometimesFramed(graphs: fc.Arbitrary<{ points: Point[]; segments: number[] }>): fc.Arbitrary<MeshInput> {
  const frames = fc.constantFrom(undefined, square(8), square(12, -2, -2));
  return fc.tuple(graphs, frames).map(([{ points, segments }, frame]) => {
    if (frame) return { points: points.concat(frame), segments: segments.concat(ringSegments(4, points.length)) };
    return segments.length > 0 ? { points, segments } : { points };
  });
}
