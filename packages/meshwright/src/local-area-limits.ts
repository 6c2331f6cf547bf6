import type { Mesh } from '@meshwright/mesh-data';
import { checkLength, refuse } from '@meshwright/mesh-data/internal';
import { createTriangleIndex } from '@meshwright/analysis/internal';
import { orientation } from '@meshwright/predicates';
import type { TriangleMeasures } from '@meshwright/queue';
import type { RefinePlan } from '@meshwright/refiner/internal';

type Corners = TriangleMeasures['corners'];

/** New triangles are shrunk by this share, so that a rounded point on an old edge does not count as beyond it. */
const SHRINK = 1e-6;

/** Turns a limit per old triangle into a test of new ones: each is bound by all the old triangles that it overlaps. */
export function localAreaLimits({ points, triangles }: Mesh, areas: ArrayLike<number>): RefinePlan {
  checkLength(areas, 'triangleAreas', triangles.length / 3, 'one per triangle');
  const limited: number[] = [];
  const limits: number[] = [];
  let smallest = Infinity;
  let localAreaDemand = 0;
  const cornersAt = (list: ArrayLike<number>, triangle: number): Corners => {
    const at = (k: number): [number, number] => [
      points[2 * list[3 * triangle + k]],
      points[2 * list[3 * triangle + k] + 1],
    ];
    return [at(0), at(1), at(2)];
  };
  for (let triangle = 0; triangle < areas.length; triangle++) {
    const limit = areas[triangle];
    if (typeof limit !== 'number' || Number.isNaN(limit)) {
      refuse('invalid-option', `triangleAreas[${triangle}]`, limit, 'a number');
    }
    if (limit <= 0 || limit === Infinity) continue;
    limited.push(triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]);
    limits.push(limit);
    smallest = Math.min(smallest, limit);
    const [a, b, c] = cornersAt(triangles, triangle);
    localAreaDemand += orientation(...a, ...b, ...c) / 2 / limit;
  }
  if (limits.length === 0) return {};

  const index = createTriangleIndex(points, Uint32Array.from(limited));
  const isOverLocalArea = (triangle: TriangleMeasures): boolean => {
    const { area } = triangle;
    if (area <= smallest) return false;
    const corners = shrunk(triangle);
    const [[ax, ay], [bx, by], [cx, cy]] = corners;
    const binds = (old: number): boolean => {
      if (area <= limits[old]) return false;
      const oldCorners = cornersAt(limited, old);
      return !hasSeparatingEdge(corners, oldCorners) && !hasSeparatingEdge(oldCorners, corners);
    };
    const [minX, minY] = [Math.min(ax, bx, cx), Math.min(ay, by, cy)];
    return index.findInBox(minX, minY, Math.max(ax, bx, cx), Math.max(ay, by, cy), binds) >= 0;
  };
  return { isOverLocalArea, localAreaDemand };
}

function shrunk({ corners: [a, b, c], centroid: [x, y] }: TriangleMeasures): Corners {
  const inward = (p: Corners[0]): [number, number] => [p[0] + SHRINK * (x - p[0]), p[1] + SHRINK * (y - p[1])];
  return [inward(a), inward(b), inward(c)];
}

function hasSeparatingEdge(triangle: Corners, other: Corners): boolean {
  return triangle.some((a, k) => {
    const b = triangle[(k + 1) % 3];
    return other.every((p) => orientation(a[0], a[1], b[0], b[1], p[0], p[1]) <= 0);
  });
}
