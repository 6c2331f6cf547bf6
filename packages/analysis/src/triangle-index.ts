import { BoxTree } from '@meshwright/mesh-data/internal';

/** Indexes triangles by their bounding boxes. The arrays are read now and not kept. */
export function createTriangleIndex(points: ArrayLike<number>, corners: ArrayLike<number>): BoxTree {
  const count = corners.length / 3;
  const boxes = new Float64Array(4 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    for (let axis = 0; axis < 2; axis++) {
      const a = points[2 * corners[3 * triangle] + axis];
      const b = points[2 * corners[3 * triangle + 1] + axis];
      const c = points[2 * corners[3 * triangle + 2] + axis];
      boxes[4 * triangle + axis] = Math.min(a, b, c);
      boxes[4 * triangle + axis + 2] = Math.max(a, b, c);
    }
  }
  return new BoxTree(boxes);
}
