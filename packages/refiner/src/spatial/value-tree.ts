import { BoxTree, float64s } from '@meshwright/mesh-data/internal';

/** An item must beat the best so far by this factor, which spares the search many near ties. */
const NEAR_ENOUGH = 0.995;

/** A tree of boxes that each have a value. Every node knows the least value below it. */
export class ValueTree extends BoxTree {
  private readonly slotValues: Float64Array;
  private readonly nodeValues: Float64Array;
  // The search in `findLeast`. Fields, as arguments would be boxed.
  private x = 0.5;
  private y = 0.5;
  private slope = 0.5;
  private best = 0.5;
  private bestItem = -1;

  /** Values default to 0. */
  constructor(boxes: Float64Array, values?: ArrayLike<number>) {
    super(boxes);
    const { leafCount } = this;
    const slotValues = (this.slotValues = float64s(this.slots.items.length));
    if (values) this.slots.items.forEach((item, slot) => (slotValues[slot] = values[item]));
    const nodeValues = (this.nodeValues = float64s(2 * leafCount));
    for (let leaf = 0; leaf < leafCount; leaf++) {
      nodeValues[leafCount + leaf] = Math.min(...slotValues.subarray(this.firstSlot(leaf), this.firstSlot(leaf + 1)));
    }
    for (let node = leafCount - 1; node > 0; node--) {
      nodeValues[node] = Math.min(nodeValues[2 * node], nodeValues[2 * node + 1]);
    }
  }

  /**
   * The item of least cost below the limit, to within half a percent, or -1. An item's cost must be at least its value,
   * plus `slope` times the distance from the point to its box.
   */
  findLeast(x: number, y: number, slope: number, limit: number, costOf: (item: number) => number): number {
    this.x = x;
    this.y = y;
    this.slope = slope;
    this.best = limit;
    this.bestItem = -1;
    if (this.leastCostIn(this.nodeBoxes, this.nodeValues, 1) < limit) this.search(1, costOf);
    return this.bestItem;
  }

  private search(node: number, costOf: (item: number) => number): void {
    if (node >= this.leafCount) return this.searchLeaf(node - this.leafCount, costOf);
    const left = this.leastCostIn(this.nodeBoxes, this.nodeValues, 2 * node);
    const right = this.leastCostIn(this.nodeBoxes, this.nodeValues, 2 * node + 1);
    const cheaper = 2 * node + +(right < left);
    if (left < this.best || right < this.best) this.search(cheaper, costOf);
    if (left < this.best && right < this.best) this.search(cheaper ^ 1, costOf);
  }

  private searchLeaf(leaf: number, costOf: (item: number) => number): void {
    const { boxes, items } = this.slots;
    for (let slot = this.firstSlot(leaf), end = this.firstSlot(leaf + 1); slot < end; slot++) {
      if (!(this.leastCostIn(boxes, this.slotValues, slot) < this.best)) continue;
      const cost = costOf(items[slot]);
      if (!(cost < this.best)) continue;
      this.best = NEAR_ENOUGH * cost;
      this.bestItem = items[slot];
    }
  }

  private leastCostIn(boxes: Float64Array, values: Float64Array, box: number): number {
    const { x, y } = this;
    const at = 4 * box;
    const dx = x < boxes[at] ? boxes[at] - x : x > boxes[at + 2] ? x - boxes[at + 2] : 0;
    const dy = y < boxes[at + 1] ? boxes[at + 1] - y : y > boxes[at + 3] ? y - boxes[at + 3] : 0;
    return values[box] + this.slope * Math.sqrt(dx * dx + dy * dy);
  }
}
