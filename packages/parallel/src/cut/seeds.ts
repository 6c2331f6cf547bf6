import type { Region } from '@meshwright/mesh-data';
import { endOf, NONE, startOf } from '@meshwright/mesh-data/internal';
import type { Layout } from '../cutting.js';
import { edgeKey } from '../edge-key.js';

interface Seed {
  part: number;
  /** Of the triangle whose centroid it is. */
  thickness: number;
  region: Region;
}

/**
 * For each part, a region in each of its faces, if any face has a label or a limit. Rounding can put the point of a
 * sliver in the face beside it, so thin faces come first, and are overruled there.
 */
export function regionsByPart({ guide, areas }: Pick<Layout, 'guide' | 'areas'>, parts: number): Region[][] {
  const regions = Array.from({ length: parts }, (): Region[] => []);
  if (areas.every(({ label, maxArea }) => label === 0 && maxArea === Infinity)) return regions;
  const seeds = Array.from(facesOf(guide), (face): Seed => {
    const thickest = face.reduce((best, other) =>
      thicknessOf(guide, other) > thicknessOf(guide, best) ? other : best,
    );
    const { part, label, maxArea } = areas[guide.labels[thickest]];
    const [a, b, c] = cornersOf(guide, thickest);
    const point = [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];
    return {
      part,
      thickness: thicknessOf(guide, thickest),
      region: { point, label, ...(maxArea < Infinity && { maxArea }) },
    };
  });
  for (const { part, region } of seeds.sort((one, other) => one.thickness - other.thickness)) {
    regions[part].push(region);
  }
  return regions;
}

/** The triangles that reach each other without crossing a segment or a cut. */
function* facesOf({ triangles, neighbors, segments, labels }: Layout['guide']): Generator<number[]> {
  const walls = new Set<number>();
  for (let end = 0; end < segments.length; end += 2) walls.add(edgeKey(segments[end], segments[end + 1]));
  const isSeen = new Uint8Array(labels.length);
  for (let first = 0; first < labels.length; first++) {
    if (isSeen[first]) continue;
    isSeen[first] = 1;
    const face = [first];
    for (const triangle of face) {
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const neighbor = neighbors[side];
        if (neighbor === NONE || isSeen[neighbor] || labels[neighbor] !== labels[first]) continue;
        if (walls.has(edgeKey(startOf(triangles, side), endOf(triangles, side)))) continue;
        isSeen[neighbor] = 1;
        face.push(neighbor);
      }
    }
    yield face;
  }
}

function cornersOf({ points, triangles }: Layout['guide'], triangle: number): number[][] {
  return [0, 1, 2].map((corner) => 2 * triangles[3 * triangle + corner]).map((at) => [points[at], points[at + 1]]);
}

/** About the height of the triangle over its longest edge. */
function thicknessOf({ points, triangles }: Layout['guide'], triangle: number): number {
  const [a, b, c] = [2 * triangles[3 * triangle], 2 * triangles[3 * triangle + 1], 2 * triangles[3 * triangle + 2]];
  const [bx, by] = [points[b] - points[a], points[b + 1] - points[a + 1]];
  const [cx, cy] = [points[c] - points[a], points[c + 1] - points[a + 1]];
  return (bx * cy - by * cx) / Math.sqrt(Math.max(bx * bx + by * by, cx * cx + cy * cy));
}
