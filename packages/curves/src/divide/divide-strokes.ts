// Divides twice. The first time only finds where the strokes meet. The second starts from those places, so that the
// pieces between them are even, and no point of division falls a hair's breadth from a crossing.

import type { Curve } from '@meshwright/mesh-data';
import {
  degreeOf,
  endOf,
  lineBetween,
  partOf,
  type Point,
  ROUNDING_STEPS,
  roundingOf,
  sizeOf,
  standardized,
  thicknessOf,
  withEnds,
} from '../bezier.js';
import { resolutionOf } from '../check-path.js';
import { arrange } from './arrangement.js';
import { flatten } from './flatten.js';
import { cutAtHull } from './hull.js';
import { cutAtNearMisses } from './near-misses.js';
import { Joint, leavesOf, Piece, Rank, type Strand } from './piece.js';
import type { Stroke } from './sketch.js';

export interface Division {
  /** In radians. */
  maxTurn: number;
  tolerance: number;
  convexHull: boolean;
}

/** Of the tolerance. Welds then reach half of it, and the rest is left to the cleaner. */
const TOLERANCE_SHARE = 1 / 8;
/** Of a curve's size: no tolerance makes it coarser than this, so that its pieces stay apart. */
const COARSEST = 2 ** -10;

/** The pieces of each stroke, in order. */
export function divideStrokes(
  strokes: readonly Stroke[],
  points: Joint[],
  seeds: Point[],
  division: Division,
): Piece[][] {
  const dotAt = (joint: Joint, isSeed: boolean): Piece =>
    Piece.point(joint, { ...strandOf(lineBetween(joint, joint), 0), isSeed });
  const dots = points.map((point) => dotAt(point, false));
  const wholes = strokes.map((stroke) => ({ ...stroke, curve: standardized(stroke.curve) }));
  const trial = wholes.map((whole) => piecesOf(whole, division));
  arrange([...dots, ...trial.flat()], 'contacts');
  const met = leavesOf(trial.flat());
  const stops = junctionsOf(met);
  const nearMisses = division.tolerance > 0 ? cutAtNearMisses([...dots, ...met], division.tolerance) : [];
  const tangents = division.convexHull ? cutAtHull(leavesOf(met), points) : [];
  for (const { leader } of [...nearMisses, ...tangents]) stops.add(leader);

  const isStop = ({ leader }: Joint): boolean => leader.rank > Rank.Added || stops.has(leader);
  const pieces = trial.map((tried, i) => {
    if (tried.every(({ halves, to }) => !halves && (to === wholes[i].to || !isStop(to)))) return tried;
    return stretchesOf(wholes[i], leavesOf(tried), isStop).flatMap((stretch) => piecesOf(stretch, division));
  });
  arrange([...dots, ...pieces.flat(), ...seeds.map((seed) => dotAt(new Joint(seed), true))], 'chords');
  return pieces.map(leavesOf);
}

function strandOf(curve: Curve, tolerance: number): Strand {
  const rounding = ROUNDING_STEPS * roundingOf(curve);
  if (degreeOf(curve) === 1) return { resolution: Infinity, rounding };
  const coarse = Math.min(TOLERANCE_SHARE * tolerance, COARSEST * sizeOf(curve));
  return { resolution: Math.max(resolutionOf(curve), coarse), rounding };
}

function piecesOf(stroke: Stroke, division: Division): Piece[] {
  const [first, last] = [stroke.from.leader, stroke.to.leader];
  const curve = withEnds(stroke.curve, first, last);
  const strand = strandOf(curve, division.tolerance);
  const ends = degreeOf(curve) === 1 ? [1] : flatten(curve, division.maxTurn, strand.resolution);
  // A line's parameter is not that of the curve it stands for, so a curve becomes lines as a whole or not at all.
  const isStraight = thicknessOf(curve) <= strand.rounding;
  let from = first;
  return ends.map((t1, i) => {
    const t0 = ends[i - 1] ?? 0;
    const part = partOf(curve, t0, t1);
    const to = i + 1 < ends.length ? new Joint(endOf(part)) : last;
    const piece = new Piece(isStraight ? lineBetween(from, to) : part, from, to, strand, t0, t1);
    from = to;
    return piece;
  });
}

/** The added joints at which other than two lines meet. Pieces that coincide are one line. */
function junctionsOf(pieces: Piece[]): Set<Joint> {
  const neighbors = new Map<Joint, Joint[]>();
  const note = (joint: Joint, neighbor: Joint): void => {
    if (joint.rank > Rank.Added || joint === neighbor) return;
    const known = neighbors.get(joint);
    if (!known) neighbors.set(joint, [neighbor]);
    else if (!known.some(({ x, y }) => x === neighbor.x && y === neighbor.y)) known.push(neighbor);
  };
  for (const { from, to } of pieces) {
    note(from.leader, to.leader);
    note(to.leader, from.leader);
  }
  return new Set([...neighbors].filter(([, { length }]) => length !== 2).map(([joint]) => joint));
}

/** The parts of a stroke from each stop to the next. */
function stretchesOf(whole: Stroke, pieces: Piece[], isStop: (joint: Joint) => boolean): Stroke[] {
  const ends = pieces.filter(({ to }, i) => i + 1 === pieces.length || isStop(to));
  return ends.map(({ to, t1 }, i) => {
    const from = ends[i - 1]?.to ?? whole.from;
    const isStraight = pieces[0].isStraight;
    const curve = isStraight ? lineBetween(from, to) : standardized(partOf(whole.curve, ends[i - 1]?.t1 ?? 0, t1));
    return { ...whole, from, to, curve };
  });
}
