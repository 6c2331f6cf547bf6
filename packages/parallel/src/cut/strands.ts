import type { Mesh, Region } from '@meshwright/mesh-data';
import { endOf, NONE, startOf, triangleOf } from '@meshwright/mesh-data/internal';
import { type Area, isCut, type Strand } from '../cutting.js';
import { directedKey } from '../edge-key.js';
import { crowdedCurves, type Disc } from './crowded-curves.js';

/**
 * The guide's segments, boundary and cuts. Segments close up again over the points that only the guide needed,
 * so that the parts divide them as they see fit.
 */
export function strandsOf(guide: Mesh, areas: Area[], fixedPoints: number, regions: Region[]): Strand[] {
  const pieces = piecesOf(guide, areas);
  const seeds = regions.map(({ point }): Disc => [point[0], point[1], 0]);
  const crowded = crowdedCurves(
    guide.curves ?? [],
    seeds.concat(pieces.filter(isCut).map((cut) => discAround(guide, cut))),
  );
  const pointCount = guide.points.length / 2;
  const stays = new Uint8Array(pointCount).fill(1, 0, fixedPoints);
  const leaving = new Int32Array(pointCount).fill(NONE);
  const arriving = new Int32Array(pointCount).fill(NONE);
  pieces.forEach((piece, index) => {
    const { from, to, segment } = piece;
    if (isCut(piece) || crowded.has(guide.segmentCurves?.[segment] ?? NONE)) stays[from] = stays[to] = 1;
    if (leaving[from] !== NONE) stays[from] = 1;
    if (arriving[to] !== NONE) stays[to] = 1;
    leaving[from] = arriving[to] = index;
  });
  for (let point = fixedPoints; point < pointCount; point++) {
    if (leaving[point] === NONE || arriving[point] === NONE) stays[point] = 1;
  }
  const strands = pieces.filter(({ from }) => stays[from]);
  for (const strand of strands) while (!stays[strand.to]) strand.to = pieces[leaving[strand.to]].to;
  return strands;
}

function discAround({ points }: Mesh, { from, to }: Strand): Disc {
  const [dx, dy] = [points[2 * to] - points[2 * from], points[2 * to + 1] - points[2 * from + 1]];
  return [points[2 * from] + dx / 2, points[2 * from + 1] + dy / 2, Math.hypot(dx, dy) / 2];
}

/** A strand for each edge that bounds an area or is a segment. */
function piecesOf({ points, triangles, neighbors, segments, labels }: Mesh, areas: Area[]): Strand[] {
  const segmentAt = new Map<number, number>();
  const isOnSegment = new Uint8Array(points.length / 2);
  for (let end = 0; end < segments.length; end += 2) {
    segmentAt.set(directedKey(segments[end], segments[end + 1]), end / 2);
    isOnSegment[segments[end]] = isOnSegment[segments[end + 1]] = 1;
  }
  const pieces: Strand[] = [];
  for (let side = 0; side < triangles.length; side++) {
    const neighbor = neighbors[side];
    if (neighbor > triangleOf(side)) continue;
    const from = startOf(triangles, side);
    const to = endOf(triangles, side);
    const left = areas[labels[triangleOf(side)]];
    const right = neighbor === NONE ? undefined : areas[labels[neighbor]];
    if (left === right && !(isOnSegment[from] && isOnSegment[to])) continue;
    const backward = segmentAt.get(directedKey(to, from));
    const segment = backward ?? segmentAt.get(directedKey(from, to)) ?? NONE;
    if (backward !== undefined) pieces.push({ from: to, to: from, segment, left: right, right: left });
    else if (segment !== NONE || left !== right) pieces.push({ from, to, segment, left, right });
  }
  return pieces;
}
