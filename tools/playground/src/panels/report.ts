import type { CleaningReport, Mesh, MeshWarning, UnmetCounts } from 'meshwright';
import type { Result } from '../meshing/job.js';
import type { Stage } from '../meshing/settings.js';
import type { Point } from '../sources/source.js';
import { counted, formatCount } from '../words.js';
import { inPanelWords } from './panel-words.js';
import { messagePerPlace } from './warning-items.js';

export interface Remark {
  tone: 'good' | 'missed' | 'warning' | 'plain';
  text: string;
  /** Each with what to say while it is shown. */
  places?: { at: Point; text: string }[];
}

const STAGES: Record<Exclude<Stage, 'refined'>, string> = {
  delaunay: 'The Delaunay triangulation of the points alone. It fills their convex hull and ignores every outline.',
  segments: 'Each input segment is now an edge. The triangles that crossed it have been replaced.',
  carved: 'Holes and concavities are removed, so that refinement spends no work on them.',
};

const REASONS: Record<keyof UnmetCounts, string> = {
  sharpCorner: 'at input corners sharper than the angle asked for, which no mesh can widen.',
  precision: 'at features too small for the coordinates to resolve.',
  keptSegment: 'along segments that may not be split.',
  budget: 'because the point budget ran out. Raise it under “More options”, or loosen the bounds.',
  notConverging: 'because refinement cannot reach this angle here. Lower it, or try the optimal placement.',
};

/** Of more missed triangles than this, an even choice can be visited. */
const MOST_PLACES = 50;

/** The mesh's report and warnings, in plain words. What needs attention comes first. */
export function describe(result: Result): Remark[] {
  const { mesh, stage, notes = [] } = result;
  if (mesh.points.length === 0) return [{ tone: 'plain', text: 'There is nothing to mesh yet. Draw an outline.' }];
  const { steinerPoints, cleaning } = mesh.report;
  const facts = [
    ...(stage === 'refined' && steinerPoints > 0 ? [`Meshing added ${counted(steinerPoints, 'point')}.`] : []),
    ...(cleaning ? [describeCleaning(cleaning)] : []),
    ...notes,
  ];
  return [
    describeOutcome(result),
    ...result.warnings.map(describeWarning),
    ...facts.map((text): Remark => ({ tone: 'plain', text })),
  ];
}

function describeOutcome({ stage, mesh }: Result): Remark {
  const { met, unmet, unmetTriangles } = mesh.report;
  if (mesh.triangles.length === 0) {
    return {
      tone: 'warning',
      text: 'The input encloses no area, so it has no triangles. The Segments stage shows its lines.',
    };
  }
  if (stage !== 'refined') return { tone: 'plain', text: STAGES[stage] };
  if (met) return { tone: 'good', text: 'Every triangle meets the bounds.' };

  // The report does not tell which triangle has which reason, so they share one remark.
  const reasons = (Object.keys(REASONS) as (keyof UnmetCounts)[]).filter((reason) => unmet[reason] > 0);
  const count = unmetTriangles.length;
  const lead = `${counted(count, 'triangle')}, marked in red, ${count === 1 ? 'misses' : 'miss'} a bound`;
  const shares = reasons.map((reason) => `${formatCount(unmet[reason])} ${REASONS[reason]}`);
  const text = reasons.length === 1 ? `${lead} ${REASONS[reasons[0]]}` : `${lead}: ${shares.join(' ')}`;
  const step = Math.ceil(count / MOST_PLACES);
  const places = unmetTriangles
    .filter((_, i) => i % step === 0)
    .map((triangle) => ({ at: centroidOf(mesh, triangle), text }));
  return { tone: 'missed', text, places };
}

function describeWarning({ message, where = [] }: MeshWarning): Remark {
  const whole = inPanelWords(message);
  const texts = messagePerPlace(whole, where.length);
  return { tone: 'warning', text: texts.at(0) ?? whole, places: where.map((at, i) => ({ at, text: texts[i] })) };
}

function describeCleaning({ mergedPoints, removedPoints, largestMove }: CleaningReport): string {
  const counts = `merged ${counted(mergedPoints, 'point')} and removed ${formatCount(removedPoints)}`;
  return `Cleaning ${counts}. Nothing moved by more than about ${Number(largestMove.toPrecision(3))}.`;
}

function centroidOf({ points, triangles }: Mesh, triangle: number): Point {
  const [a, b, c] = triangles.subarray(3 * triangle, 3 * triangle + 3);
  const mean = (axis: number): number => (points[2 * a + axis] + points[2 * b + axis] + points[2 * c + axis]) / 3;
  return [mean(0), mean(1)];
}
