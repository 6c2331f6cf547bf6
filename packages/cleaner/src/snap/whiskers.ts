// Where a ring has a spit narrower than the tolerance, snapping leaves a whisker: an edge that the ring runs out along
// and straight back. It bounds nothing, so a short one is drawn in: its tip merges with its base.

import type { PlanarGraph } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { MOST_MOVE } from '../distances.js';
import { squaredDistance } from '../geometry.js';
import { mapPieces, type Pieces } from '../pieces.js';
import { LOOSE } from './ranks.js';
import type { Snapped } from './snap.js';

const STAYS = -2;

export function drawInWhiskers(snapped: Snapped): Pick<Snapped, 'leaders' | 'pieces'> | undefined {
  const { graph, xy, ranks, leaders, pieces, moves, tolerance } = snapped;
  const bases = basesOfTips(graph, pieces, leaders.length);
  for (let point = 0; point < ranks.length; point++) {
    const tip = leaders[point];
    if (tip === NONE || bases[tip] < 0) continue;
    const isTooFar = squaredDistance(xy, point, bases[tip]) >= (MOST_MOVE * tolerance) ** 2;
    const wasGivenSo = moves[tip] === 0 && moves[bases[tip]] === 0;
    if (isTooFar || wasGivenSo || ranks[point] === LOOSE) bases[tip] = STAYS;
  }
  // An edge by itself has two tips, of which one must stay.
  for (let tip = 0; tip < bases.length; tip++) if (bases[tip] >= 0) bases[bases[tip]] = STAYS;
  if (!bases.some((base) => base >= 0)) return undefined;
  return {
    leaders: leaders.map((leader, point) => {
      if (leader === NONE || bases[leader] < 0) return leader;
      return point < ranks.length ? bases[leader] : NONE;
    }),
    pieces: mapPieces(pieces, (piece) => {
      const [from, to] = [pieces.ends[2 * piece], pieces.ends[2 * piece + 1]];
      return bases[from] < 0 && bases[to] < 0 ? [from, to] : undefined;
    }),
  };
}

/** Per vertex: its one neighbour, if only straight pieces of rings lead there; else a negative number. */
function basesOfTips(
  { looseSegments, segmentCurves }: PlanarGraph,
  { starts, ends }: Pieces,
  count: number,
): Int32Array {
  const bases = new Int32Array(count).fill(NONE);
  for (let segment = 0; segment + 1 < starts.length; segment++) {
    const mayGo = segment >= looseSegments && (segmentCurves?.[segment] ?? NONE) === NONE;
    for (let end = 2 * starts[segment]; end < 2 * starts[segment + 1]; end++) {
      const isOnly = bases[ends[end]] === NONE || bases[ends[end]] === ends[end ^ 1];
      bases[ends[end]] = mayGo && isOnly ? ends[end ^ 1] : STAYS;
    }
  }
  return bases;
}
