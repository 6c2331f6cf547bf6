// Sequences of edits. An edit picks its points and segments by number, modulo how many there are then.

import fc from 'fast-check';
import { anyPoint, coarsePoint, finePoint, fraction, list } from '../cases/numbers.js';
import type { Point } from '../shapes/positions.js';

/** A position, or a share of the way along a segment, which rounding puts just beside it. */
export type Place = Point | { segment: number; share: number };

export type Edit =
  | { insert: Place }
  | { move: number; to: Place }
  | { remove: number }
  | { connect: [number, number][] }
  | { disconnect: number }
  | { label: number; at: Point }
  | { cut: Point; isWholeFace: boolean }
  | { refine: number };

export interface EditCase {
  /** Loose points alone, or inside a plate with a hole and a labelled inlay. */
  start: 'points' | 'carved' | 'refined' | 'fromMesh';
  points: Point[];
  /** By which everything is turned, so that nothing stays exactly in line. */
  degrees: number;
  edits: Edit[];
}

const pick = fc.nat(40);
const onLine = fc.nat(8).map((x): Point => [x, x]);
const onSegment = fc.record({ segment: pick, share: fc.oneof(fc.constant(0.5), fraction) });

function edits(place: fc.Arbitrary<Place>, more: fc.Arbitrary<Edit>[] = []): fc.Arbitrary<Edit[]> {
  const insert = fc.record({ insert: place });
  const connect = fc.record({ connect: list(fc.tuple(pick, pick), 1, 2) });
  const move = fc.record({ move: pick, to: place });
  const others = [fc.record({ remove: pick }), fc.record({ disconnect: pick })];
  return list(fc.oneof(insert, insert, connect, connect, move, ...others, ...more), 1, 24);
}

function openCases(
  point: fc.Arbitrary<Point>,
  place: fc.Arbitrary<Place>,
  degrees = fc.constant<number>(0),
): fc.Arbitrary<EditCase> {
  return fc.noBias(
    fc.record({ start: fc.constant('points'), points: list(point, 0, 8), degrees, edits: edits(place) }),
  );
}

const carving = [
  fc.record({ label: fc.nat(2), at: finePoint }),
  fc.record({ cut: finePoint, isWholeFace: fc.constantFrom(false, false, false, true) }),
  fc.record({ refine: fc.constantFrom(20, 30, 33) }),
];

export const EDIT_CASES: Record<string, fc.Arbitrary<EditCase>> = {
  editsOnLattice: openCases(coarsePoint, coarsePoint),
  editsAnywhere: openCases(finePoint, finePoint),
  /** Down to no triangles and back. */
  editsInLine: openCases(onLine, fc.oneof(onLine, onLine, onLine, coarsePoint)),
  editsWithRounding: openCases(anyPoint, fc.oneof(anyPoint, onSegment), fc.nat(89)),
  editsAfterCarving: fc.noBias(
    fc.record({
      start: fc.constantFrom('carved', 'refined', 'fromMesh'),
      points: list(anyPoint, 0, 4),
      degrees: fc.oneof(fc.constant(0), fc.nat(89)),
      edits: edits(fc.oneof(anyPoint, anyPoint, onSegment), carving),
    }),
  ),
};
