import { endOf, NONE, startOf, triangleOf } from '@meshwright/mesh-data/internal';
import { inCircle } from '@meshwright/predicates';
import { directedKey } from '../edge-key.js';
import type { Band, RimEdge } from './band.js';

/** Each edge of the rim, with the side of the band's mesh that runs along it. */
export function* rimSides({ mesh: { triangles, neighbors }, rim }: Band): Generator<[edge: RimEdge, side: number]> {
  for (let side = neighbors.indexOf(NONE); side >= 0; side = neighbors.indexOf(NONE, side + 1)) {
    const edge = rim.get(directedKey(startOf(triangles, side), endOf(triangles, side)));
    if (edge) yield [edge, side];
  }
}

/** The triangles just beyond the rim, where it is not Delaunay, or may be what keeps a triangle from meeting a bound. */
export function troubleAtRim(band: Band): number[] {
  const { triangles, report } = band.mesh;
  const { conforming, keepSegments } = band.patchwork.layout.refining;
  const isOfUnmet = new Uint8Array(band.markers.length);
  for (const triangle of report.unmetTriangles) {
    for (let corner = 0; corner < 3; corner++) isOfUnmet[triangles[3 * triangle + corner]] = 1;
  }
  const trouble: number[] = [];
  for (const [edge, side] of rimSides(band)) {
    const needsFlip = (conforming || !edge.piece) && !isDelaunay(band, edge, triangles[side]);
    if (needsFlip || isOfUnmet[edge.from] || isOfUnmet[edge.to]) trouble.push(triangleOf(edge.outside));
  }
  const isRimInTheWay = report.unmet.keptSegment > 0 && keepSegments === undefined;
  if (trouble.length > 0 || !isRimInTheWay) return trouble;
  return Array.from(band.rim.values(), ({ outside }) => triangleOf(outside));
}

function isDelaunay({ xy, patchwork }: Band, { from, to, outside }: RimEdge, apex: number): boolean {
  const [x, y] = patchwork.positionOf(patchwork.apex(outside), triangleOf(outside));
  const [a, b, c] = [2 * from, 2 * to, 2 * apex];
  return inCircle(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1], x, y) <= 0;
}
