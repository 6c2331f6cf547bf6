import type { Strategy } from './attempt.js';
import type { Placement, RefinePlan } from './options.js';

/** For each placement, the angles to fall back on, highest first. It converges at the last in practice. */
const FALLBACKS: Record<Placement, number[]> = {
  circumcenter: [33, 30, 25],
  'off-center': [33, 30],
  optimal: [40, 38, 35, 30],
};

/** Up to this angle the default is the fast placement. */
const FAST_UP_TO = 30;

/** What to try, until one converges. The caller's own placement falls back on the default. */
export function strategiesFor({ minAngle = 0, placement: given }: RefinePlan): Strategy[] {
  const usual = minAngle > FAST_UP_TO ? 'optimal' : 'off-center';
  const placement = typeof given === 'string' ? given : usual;
  const angles = [minAngle, ...FALLBACKS[placement].filter((angle) => angle < minAngle)];
  const ladder = angles.map((angle, i): Strategy => ({ placement, minAngle: angle, mayFail: i < angles.length - 1 }));
  if (typeof given !== 'function') return ladder;
  return minAngle > 0
    ? [{ placement: given, minAngle, mayFail: true }, ...ladder]
    : [{ ...ladder[0], placement: given }];
}
