// Where only regions have segments, the whole hull is meshed. So if all other segments have vanished, one of them stays,
// with no length: the remnant.

import { NONE } from '@meshwright/mesh-data/internal';
import type { Pieces } from '../pieces.js';
import type { Snapped } from '../snap/snap.js';

/** NONE if no remnant is needed. */
export function remnantVertex({ graph, leaders, pieces: { starts }, isOfRegion }: Snapped): number {
  const first = isOfRegion.indexOf(0);
  if (first < 0 || isOfRegion.some((flag, segment) => !flag && starts[segment] < starts[segment + 1])) return NONE;
  return leaders[graph.segments[2 * first]];
}

export function piecesWithRemnant(snapped: Snapped): Pick<Pieces, 'starts' | 'ends'> {
  const vertex = remnantVertex(snapped);
  if (vertex === NONE) return snapped.pieces;
  const { starts, ends } = snapped.pieces;
  const first = snapped.isOfRegion.indexOf(0);
  const at = 2 * starts[first];
  return {
    starts: starts.map((start, segment) => (segment > first ? start + 1 : start)),
    ends: Int32Array.from([...ends.subarray(0, at), vertex, vertex, ...ends.subarray(at)]),
  };
}
