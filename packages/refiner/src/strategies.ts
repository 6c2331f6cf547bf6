import {
  type BadTriangleQueue,
  fifoQueue,
  queueByBucket,
  shortestEdgeQueue,
  type TriangleMeasures,
} from '@meshwright/queue';
import type { Ordering, Strategy } from './attempt.js';
import type { Measures } from './bounds/measures.js';
import type { Goal } from './goal.js';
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
/** Up to this angle, off-centers converge in the open, so the default uses them there. */
const HURRIES_UP_TO = 33;

/** What to try, until one converges. The caller's own placement falls back on the default. */
export function strategiesFor({ minAngle = 0, maxAngle = 180, placement: given }: RefinePlan): Strategy[] {
  const isHard = Math.max(minAngle, (180 - maxAngle) / 2) > FAST_UP_TO;
  const placement = typeof given === 'string' ? given : isHard ? 'optimal' : 'off-center';
  const hurries = given === undefined && minAngle <= HURRIES_UP_TO && maxAngle === 180;
  const ladder: Strategy[] = [{ placement, minAngle, maxAngle, mayFail: true, hurries }];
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

/** Halvings of the squared sine that the frontal queue tells apart, and its buckets for each. */
const OCTAVES = 48;
const STEPS_PER_OCTAVE = 4;

/** Skinniest first, which carries one lattice of equilateral triangles as far as it can go before another starts. */
function frontalQueue(): BadTriangleQueue {
  const bucketOf = (triangle: TriangleMeasures): number => {
    const { squaredRadius, shortestSquared } = triangle as Measures;
    return STEPS_PER_OCTAVE * (OCTAVES - Math.log2(squaredRadius / shortestSquared));
  };
  return queueByBucket(STEPS_PER_OCTAVE * (OCTAVES + 2), bucketOf)();
}

/**
 * The best orders finish one place before the next, so a budget that cuts them short is spread evenly instead. Whether
 * bounds that vary from place to place will use up the budget shows only by trying.
 */
export function orderingsFor({ plan, bounds }: Goal, demand: number): Ordering[] {
  const { queue, placement, maxSteinerPoints = Infinity } = plan;
  if (queue) return [{ queue, isSpread: false }];
  const spread = { queue: fifoQueue, isSpread: true };
  if (demand >= 2 * maxSteinerPoints) return [spread];
  const best = { queue: placement === 'frontal' ? frontalQueue : shortestEdgeQueue, isSpread: false };
  return bounds.sizes.hasLocalBounds && maxSteinerPoints < Infinity ? [best, spread] : [best];
}
