import { TriangleBoxes } from './triangle-boxes.js';

const LEAF_SIZE = 8;

/** Indexes triangles by their bounding boxes. The arrays are read now and not kept. */
export function createTriangleIndex(points: ArrayLike<number>, triangles: ArrayLike<number>): TriangleIndex {
  return new TriangleIndex(new TriangleBoxes(points, triangles));
}

/**
 * A complete binary tree of boxes. Node 1 is the root, and node n has the children 2n and 2n + 1.
 * Each node halves its triangles by count, so grading cannot deepen the tree.
 */
export class TriangleIndex {
  private readonly slots: TriangleBoxes;
  private readonly leafCount: number;
  private readonly nodeBoxes: Float64Array;

  constructor(slots: TriangleBoxes) {
    this.slots = slots;
    this.leafCount = 1;
    while (this.leafCount * LEAF_SIZE < slots.triangles.length) this.leafCount *= 2;
    for (let span = this.leafCount; span > 1; span /= 2) {
      for (let leaf = 0; leaf < this.leafCount; leaf += span) {
        slots.split(this.firstSlot(leaf), this.firstSlot(leaf + span / 2), this.firstSlot(leaf + span));
      }
    }
    this.nodeBoxes = new Float64Array(8 * this.leafCount);
    for (let node = 2 * this.leafCount - 1; node > 0; node--) {
      const leaf = node - this.leafCount;
      if (leaf >= 0) this.enclose(node, slots.boxes, this.firstSlot(leaf), this.firstSlot(leaf + 1));
      else this.enclose(node, this.nodeBoxes, 2 * node, 2 * node + 2);
    }
  }

  /** The first triangle whose bounding box meets the box, borders included, and that passes the test; or -1. */
  findInBox(minX: number, minY: number, maxX: number, maxY: number, test: (triangle: number) => boolean): number {
    const { boxes, triangles } = this.slots;
    for (let node = 1; ; node++) {
      while (meets(this.nodeBoxes, node, minX, minY, maxX, maxY)) {
        const leaf = node - this.leafCount;
        if (leaf < 0) {
          node *= 2;
          continue;
        }
        for (let slot = this.firstSlot(leaf), end = this.firstSlot(leaf + 1); slot < end; slot++) {
          if (meets(boxes, slot, minX, minY, maxX, maxY) && test(triangles[slot])) return triangles[slot];
        }
        break;
      }
      // Climb to the nearest node that has a right sibling, which needs no stack.
      while (node & 1) node >>= 1;
      if (node === 0) return -1;
    }
  }

  private firstSlot(leaf: number): number {
    return Math.floor((leaf / this.leafCount) * this.slots.triangles.length);
  }

  private enclose(node: number, boxes: Float64Array, start: number, end: number): void {
    for (let axis = 0; axis < 2; axis++) {
      let min = Infinity;
      let max = -Infinity;
      for (let box = start; box < end; box++) {
        min = Math.min(min, boxes[4 * box + axis]);
        max = Math.max(max, boxes[4 * box + axis + 2]);
      }
      this.nodeBoxes[4 * node + axis] = min;
      this.nodeBoxes[4 * node + axis + 2] = max;
    }
  }
}

function meets(boxes: Float64Array, box: number, minX: number, minY: number, maxX: number, maxY: number): boolean {
  const at = 4 * box;
  return boxes[at] <= maxX && boxes[at + 1] <= maxY && boxes[at + 2] >= minX && boxes[at + 3] >= minY;
}
