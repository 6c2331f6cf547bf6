import { angleBetween, endOf, offset, startOf, thicknessOf } from '@meshwright/curves/internal';
import type { Curve } from '@meshwright/mesh-data';
import { BoxTree, NONE } from '@meshwright/mesh-data/internal';

export type Disc = [x: number, y: number, radius: number];

/** In radians: curves whose chords part at a wider angle cannot cross each other's chord. */
const WIDEST_CUSP = Math.PI / 4;

/**
 * The indices of the curves that cannot go back to one chord each, as a disc may lie between the two. Those that form a
 * cusp with them are among them.
 */
export function crowdedCurves(curves: Curve[], discs: Disc[]): Set<number> {
  if (curves.length === 0 || discs.length === 0) return new Set();
  const tree = new BoxTree(Float64Array.from(discs.flatMap(([x, y, r]) => [x - r, y - r, x + r, y + r])));
  const crowded = new Set([...curves.keys()].filter((index) => isCrowded(curves[index], tree, discs)));
  const leaving = new Map<string, { index: number; chord: { x: number; y: number } }[]>();
  curves.forEach((curve, index) => {
    for (const [key, chord] of chordsOf(curve)) leaving.set(key, [...(leaving.get(key) ?? []), { index, chord }]);
  });
  // The loop takes in what is added on the way.
  for (const index of crowded) {
    for (const [key, chord] of chordsOf(curves[index])) {
      for (const other of leaving.get(key) ?? []) {
        if (Math.abs(angleBetween(chord, other.chord)) < WIDEST_CUSP) crowded.add(other.index);
      }
    }
  }
  return crowded;
}

/** The chord as it leaves each end, with a key for that end. */
function chordsOf(curve: Curve): [key: string, chord: { x: number; y: number }][] {
  const ends = [startOf(curve), endOf(curve)];
  return ends.map((from, end) => [`${from.x} ${from.y}`, offset(from, ends[1 - end])]);
}

function isCrowded(curve: Curve, tree: BoxTree, discs: Disc[]): boolean {
  const start = startOf(curve);
  const chord = offset(start, endOf(curve));
  const [xs, ys] = [0, 1].map((axis) => curve.points.filter((_, at) => at % 2 === axis));
  const thickness = thicknessOf(curve);
  const isNearChord = (disc: number): boolean => {
    const [x, y, radius] = discs[disc];
    const height = Math.abs(chord.x * (y - start.y) - chord.y * (x - start.x)) / Math.hypot(chord.x, chord.y);
    return height <= thickness + radius;
  };
  return tree.findInBox(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys), isNearChord) !== NONE;
}
