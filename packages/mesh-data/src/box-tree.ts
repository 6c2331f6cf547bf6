import { BoxList } from './box-list.js';

const LEAF_SIZE = 8;

/**
 * A complete binary tree of boxes. Node 1 is the root, and node n has the children 2n and 2n + 1.
 * Each node halves its items by count, so grading cannot deepen the tree.
 */
export class BoxTree {
  protected readonly slots: BoxList;
  protected readonly leafCount: number;
  protected readonly nodeBoxes: Float64Array;

  /** minX, minY, maxX and maxY per item. The tree takes the array over. */
  constructor(boxes: Float64Array) {
    const slots = (this.slots = new BoxList(boxes));
    this.leafCount = 1;
    while (this.leafCount * LEAF_SIZE < slots.items.length) this.leafCount *= 2;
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

  /** The first item whose bounding box meets the box, borders included, and that passes the test; or -1. */
  findInBox(minX: number, minY: number, maxX: number, maxY: number, test: (item: number) => boolean): number {
    const { boxes, items } = this.slots;
    for (let node = 1; ; node++) {
      while (meets(this.nodeBoxes, node, minX, minY, maxX, maxY)) {
        const leaf = node - this.leafCount;
        if (leaf < 0) {
          node *= 2;
          continue;
        }
        for (let slot = this.firstSlot(leaf), end = this.firstSlot(leaf + 1); slot < end; slot++) {
          if (meets(boxes, slot, minX, minY, maxX, maxY) && test(items[slot])) return items[slot];
        }
        break;
      }
      // Climb to the nearest node that has a right sibling, which needs no stack.
      while (node & 1) node >>= 1;
      if (node === 0) return -1;
    }
  }

  /** An item in the leaf that lies toward the point and that passes the test; or -1. It is near, if seldom nearest. */
  findNear(x: number, y: number, test: (item: number) => boolean): number {
    const { boxes, items } = this.slots;
    let node = 1;
    while (node < this.leafCount) {
      node *= 2;
      if (gapTo(this.nodeBoxes, node + 1, x, y) < gapTo(this.nodeBoxes, node, x, y)) node++;
    }
    let best = -1;
    const leaf = node - this.leafCount;
    for (let slot = this.firstSlot(leaf), end = this.firstSlot(leaf + 1), least = Infinity; slot < end; slot++) {
      const gap = gapTo(boxes, slot, x, y);
      if (gap >= least || !test(items[slot])) continue;
      least = gap;
      best = items[slot];
    }
    return best;
  }

  protected firstSlot(leaf: number): number {
    return Math.floor((leaf / this.leafCount) * this.slots.items.length);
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

/** How far the point is from the box, along the farther axis. */
function gapTo(boxes: Float64Array, box: number, x: number, y: number): number {
  const at = 4 * box;
  return Math.max(boxes[at] - x, x - boxes[at + 2], boxes[at + 1] - y, y - boxes[at + 3]);
}
