import type { UnmetCounts } from 'meshwright';
import type { Result } from '../meshing/job.js';
import type { Stage } from '../meshing/settings.js';
import { counted } from '../words.js';

export interface Remark {
  tone: 'good' | 'missed' | 'warning' | 'plain';
  text: string;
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

/** The mesh's report and warnings, in plain words. */
export function describe(result: Result): Remark[] {
  if (result.mesh.points.length === 0)
    return [{ tone: 'plain', text: 'There is nothing to mesh yet. Draw an outline.' }];
  const warnings = result.warnings.map(({ message }): Remark => ({ tone: 'warning', text: message }));
  return [...describeOutcome(result), ...warnings];
}

function describeOutcome({ stage, mesh: { triangles, report } }: Result): Remark[] {
  if (triangles.length === 0) return [{ tone: 'warning', text: 'The input encloses no area, so it has no triangles.' }];
  if (stage !== 'refined') return [{ tone: 'plain', text: STAGES[stage] }];
  const added: Remark = { tone: 'plain', text: `Meshing added ${counted(report.steinerPoints, 'point')}.` };
  if (report.met) return [{ tone: 'good', text: 'Every triangle meets the bounds.' }, added];
  const missed = Object.entries(REASONS).flatMap(([reason, why]): Remark[] => {
    const count = report.unmet[reason as keyof UnmetCounts];
    const text = `${counted(count, 'triangle')}, marked in red, ${count === 1 ? 'misses' : 'miss'} a bound ${why}`;
    return count > 0 ? [{ tone: 'missed', text }] : [];
  });
  return [...missed, added];
}
