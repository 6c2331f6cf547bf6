import type { MeshWarning } from '@meshwright/mesh-data';
import { NONE, showPlace, warn, warnOfItems } from '@meshwright/mesh-data/internal';
import { MOST_MOVE } from '../distances.js';
import { areCollinear, type Place, placeOf, squaredDistance } from '../geometry.js';
import { LOOSE } from '../snap/ranks.js';
import type { Snapped } from '../snap/snap.js';
import { type Loss, Vanished } from './vanished.js';

/** Says what the tolerance has taken that the caller may have meant to keep. */
export function warnOfLosses(snapped: Snapped, warnings: MeshWarning[]): void {
  const { xy, tolerance, leaders, moves, ranks } = snapped;
  const tell = (code: string, lead: string, losses: Loss[]): void => {
    const place = ({ point }: Loss): Place => placeOf(xy, point);
    warnOfItems(warnings, code, lead, losses, (loss) => `${loss.name} at ${showPlace(place(loss))}`, place);
  };
  const vanished = new Vanished(snapped);
  if (vanished.includesAll() || hasShrunkToALine(snapped)) {
    const remedy = 'It is in the unit of the coordinates; give a smaller one.';
    warn(warnings, 'tolerance-too-large', `\`tolerance\` ${tolerance} leaves no area. ${remedy}`);
  }
  tell('polygon-vanished', 'Outlines that are narrower than the tolerance enclose nothing now', vanished.polygons);
  tell('hole-vanished', 'Holes that are narrower than the tolerance were closed', vanished.holes);
  tell('region-vanished', 'Regions that are narrower than the tolerance cover nothing now', vanished.regions);
  tell('line-vanished', 'Lines shrank to a point, or loops to a line', vanished.lines);

  const merged: Loss[] = [];
  const conflicts: Loss[] = [];
  const far: Loss[] = [];
  for (let point = 0; point < leaders.length; point++) {
    const leader = leaders[point];
    if (moves[point] > MOST_MOVE * tolerance) far.push({ name: `by ${moves[point].toPrecision(3)}`, point });
    if (leader === point || leader === NONE) continue;
    if (ranks[point] === LOOSE) merged.push({ name: `point ${point} to ${leader}`, point });
    if (conflict(snapped, point, leader)) {
      conflicts.push({ name: `point ${point} repeats ${leader}`, point });
    }
  }
  tell('merged-point', 'Loose points gave way to others within the tolerance', merged);
  tell('conflicting-attributes', 'Equal points differ in attributes, and one of them wins', conflicts);
  tell('moved-far', 'Segments moved by more than twice the tolerance, to keep clear of crowded vertices', far);
}

function hasShrunkToALine({ graph, xy, leaders }: Snapped): boolean {
  const count = graph.points.length / 2;
  return areCollinear(xy, count, (point) => leaders[point]) && !areCollinear(xy, count, (point) => point);
}

/** Points at different places are expected to differ. */
function conflict({ graph: { points, attributes, bare } }: Snapped, a: number, b: number): boolean {
  const width = (2 * attributes.length) / points.length;
  if (width === 0 || bare?.[a] || bare?.[b] || squaredDistance(points, a, b) > 0) return false;
  for (let k = 0; k < width; k++) if (attributes[width * a + k] !== attributes[width * b + k]) return true;
  return false;
}
