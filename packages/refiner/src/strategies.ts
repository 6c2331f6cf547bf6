import type { Strategy } from './attempt.js';
import type { Placement, RefinePlan } from './options.js';

/** For each placement, the angles to fall back on, highest first. It converges at the last in practice. */
const FALLBACKS: Record<Placement, number[]> = {
  circumcenter: [33, 30, 25],
  'off-center': [33, 30],
  optimal: [40, 38, 35, 30],
  frontal: [40, 38, 35, 30],
};

/** Largest angles to fall back on. */
const BLUNTER = [95, 100, 110, 180];

/** Up to this angle the default is the fast placement. */
const FAST_UP_TO = 30;

/** What to try, until one converges. The caller's own placement falls back on the default. */
export function strategiesFor({ minAngle = 0, maxAngle = 180, placement: given }: RefinePlan): Strategy[] {
  const isHard = Math.max(minAngle, (180 - maxAngle) / 2) > FAST_UP_TO;
  const placement = typeof given === 'string' ? given : isHard ? 'optimal' : 'off-center';
  const ladder: Strategy[] = [{ placement, minAngle, maxAngle, mayFail: true }];
  if (typeof given === 'function') ladder.unshift({ ...ladder[0], placement: given });
  for (const angle of FALLBACKS[placement]) {
    if (angle < minAngle) ladder.push({ placement, minAngle: angle, maxAngle, mayFail: true });
  }
  const lowest = ladder[ladder.length - 1];
  for (const angle of BLUNTER) if (angle > maxAngle) ladder.push({ ...lowest, maxAngle: angle });
  ladder[ladder.length - 1].mayFail = false;
  // With no bound on angles, the first cannot fail.
  return minAngle === 0 && maxAngle === 180 ? [{ ...ladder[0], mayFail: false }] : ladder;
}
