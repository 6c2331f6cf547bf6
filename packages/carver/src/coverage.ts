import type { Outline } from '@meshwright/mesh-data';
import { NONE, type Side, type Store } from '@meshwright/triangle-edge/internal';
import type { Faces } from './faces.js';

type Figure = Pick<Required<Outline>, 'rings' | 'fill'>;

/**
 * Tells `visit` of each face and the figures that cover it, ascending, and which of those are new since its last call.
 * A polygon's ring encloses by the even-odd rule.
 */
export function tourCoverage(
  { subsegments }: Store,
  faces: Faces,
  figures: readonly Figure[],
  visit: (face: number, covering: readonly number[], entered: readonly number[]) => void,
): void {
  const { segments } = subsegments;
  const ringOf = new Array<number>(segments.numbered).fill(NONE);
  const figureOf: number[] = [];
  // A polygon's ring objects to a face if it is the outer one and the face is outside it, or else if it is inside.
  const objects: boolean[] = [];
  figures.forEach(({ rings }, figure) =>
    rings.forEach(([start, end], ring) => {
      ringOf.fill(figureOf.length, start, end);
      figureOf.push(figure);
      objects.push(ring === 0);
    }),
  );
  /** Per figure: its winding number or, for a polygon, how many rings object. */
  const counts = figures.map(({ fill }): number => +(fill === 'polygon'));
  const covers = (figure: number): boolean => {
    const { fill } = figures[figure];
    return fill === 'polygon' ? counts[figure] === 0 : (fill === 'evenodd' ? counts[figure] % 2 : counts[figure]) !== 0;
  };
  const covering: number[] = [];
  let entered: number[] = [];

  const cross = (side: Side): void => {
    for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
      const ring = ringOf[segments.number(subsegments.segmentOf(use))] ?? NONE;
      if (ring === NONE) continue;
      const figure = figureOf[ring];
      const covered = covers(figure);
      objects[ring] = !objects[ring];
      if (figures[figure].fill === 'polygon') counts[figure] += objects[ring] ? 1 : -1;
      else counts[figure] += subsegments.runsAlong(use, side) ? -1 : 1;
      if (covers(figure) === covered) continue;
      if (covered) covering.splice(rank(covering, figure), 1);
      else {
        covering.splice(rank(covering, figure), 0, figure);
        entered.push(figure);
      }
    }
  };
  faces.tour(cross, (face) => {
    visit(face, covering, entered.filter(covers));
    entered = [];
  });
}

/** How many of the ascending values are below this one. */
function rank(sorted: number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
