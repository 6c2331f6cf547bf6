import { degreeOf, distanceBetween, type Point } from '@meshwright/curves/internal';
import type { Curve, MeshWarning, Path } from '@meshwright/mesh-data';
import { showPlace, warnOfItems } from '@meshwright/mesh-data/internal';
import { findGaps, type Gap } from './gaps.js';
import { findLoops } from './loops.js';
import { attached, looseEnds, weld } from './network.js';
import { distinctLoops } from './repeated-loops.js';
import { closedUp, firstPoint, lastPoint, lengthOf, type Stroke, type Tolerances, withoutSpecks } from './strokes.js';
import { joinTees } from './tees.js';

/** Of its length: how near the ends of a path must be for it to count as closed, whatever the tolerance. */
const NEARLY_CLOSED = 0.25;

/** Makes closed paths of the loops that loose lines and curves form. The rest become break lines. */
export function chain(paths: readonly Path[], tolerances: Tolerances, warnings: MeshWarning[]): Path[] {
  const closed: Path[] = [];
  const open: Stroke[] = [];
  for (const path of paths) {
    const stroke = { curves: withoutSpecks(path.curves, tolerances.noise), marker: path.marker ?? 0 };
    if (stroke.curves.length === 0) continue;
    const width = distanceBetween(firstPoint(stroke), lastPoint(stroke));
    const isClosed = path.closed || (width <= tolerances.gap && width < NEARLY_CLOSED * lengthOf(stroke));
    const curves = isClosed ? closedUp(stroke.curves, tolerances.gap) : stroke.curves;
    if (!isClosed) open.push(stroke);
    else if (isThereAndBack(curves)) open.push({ ...stroke, curves: [curves[0]] });
    else closed.push({ ...stroke, curves, closed: true });
  }

  // Loops that need no help are taken out first, so that a fine detail that is properly drawn is never closed up.
  const byEnds = weld(open, tolerances, 'unpaired');
  const first = findLoops(byEnds.links);
  const rest = joinTees(first.rest, [...closed, ...first.loops], looseEnds(byEnds.links), tolerances);
  const byTees = weld(rest, tolerances, 'all');
  const second = findLoops(byTees.links);
  const loops = distinctLoops([...closed, ...first.loops, ...second.loops], tolerances.gap);

  const repeats = [...byEnds.repeats, ...byTees.repeats, ...loops.repeats].map(firstPoint);
  warnOfPlaces(warnings, 'repeated-entities', 'What is drawn twice was read once', repeats);
  warnOfGaps(warnings, findGaps(attached(second.rest)), tolerances.gap);
  const lead = 'Lines that close no loop are break lines, and are left out where they leave the mesh';
  warnOfPlaces(warnings, 'stray-lines', lead, second.rest.map(firstPoint));
  return [...loops.kept, ...second.rest.map(({ curves, marker }) => ({ curves, marker }))];
}

function isThereAndBack(curves: readonly Curve[]): boolean {
  return curves.length === 2 && curves.every((curve) => degreeOf(curve) === 1);
}

function warnOfPlaces(warnings: MeshWarning[], code: string, lead: string, places: Point[]): void {
  warnOfItems(warnings, code, lead, places, (place) => `at ${showPlace(placeOf(place))}`, placeOf);
}

function warnOfGaps(warnings: MeshWarning[], gaps: Gap[], tolerance: number): void {
  const rounded = (length: number): number => +length.toPrecision(3);
  const lead = `Gaps wider than ${rounded(tolerance)} leave an outline open; close them or give a larger \`tolerance\``;
  warnOfItems(
    warnings,
    'open-outline',
    lead,
    gaps,
    (gap) => `${rounded(gap.width)} wide at ${showPlace(placeOf(gap))}`,
    placeOf,
  );
}

function placeOf({ x, y }: Point): [number, number] {
  return [x, y];
}
