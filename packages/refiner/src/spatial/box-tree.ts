import { hilbertOrder } from '@meshwright/cdt/internal';
import { float64s } from '@meshwright/mesh-data/internal';

/** A node's fields: its box, and the least value of the items in it. */
const MIN_X = 0;
const MIN_Y = 1;
const MAX_X = 2;
const MAX_Y = 3;
const VALUE = 4;
const FIELDS = 5;
/** An item must beat the best so far by this factor, which spares the search many near ties. */
const NEAR_ENOUGH = 0.995;

/**
 * A fixed binary tree over boxes that each have a value. Node n has the children 2n and 2n + 1, and the leaves hold the
 * items in Hilbert order.
 */
export class BoxTree {
  private readonly nodes: Float64Array;
  private readonly items: Int32Array;
  private readonly firstLeaf: number;
  // The search in `least`. Fields, as arguments would be boxed.
  private x = 0.5;
  private y = 0.5;
  private slope = 0.5;
  private best = 0.5;
  private bestItem = -1;

  /** `boxes` has the least x and y, and then the greatest, of each item. Values default to 0. */
  constructor(boxes: ArrayLike<number>, values?: ArrayLike<number>) {
    const count = boxes.length / 4;
    const centers = float64s(2 * count);
    for (let item = 0; item < count; item++) {
      centers[2 * item] = (boxes[4 * item + MIN_X] + boxes[4 * item + MAX_X]) / 2;
      centers[2 * item + 1] = (boxes[4 * item + MIN_Y] + boxes[4 * item + MAX_Y]) / 2;
    }
    this.items = hilbertOrder(centers);
    const firstLeaf = (this.firstLeaf = 2 ** (32 - Math.clz32(Math.max(count - 1, 0))));
    const nodes = (this.nodes = float64s(2 * FIELDS * firstLeaf).fill(Infinity));
    for (let leaf = 0; leaf < firstLeaf; leaf++) {
      const at = FIELDS * (firstLeaf + leaf);
      if (leaf >= count) nodes[at + MAX_X] = nodes[at + MAX_Y] = -Infinity;
      else {
        for (let field = MIN_X; field <= MAX_Y; field++) nodes[at + field] = boxes[4 * this.items[leaf] + field];
        nodes[at + VALUE] = values ? values[this.items[leaf]] : 0;
      }
    }
    for (let node = firstLeaf - 1; node > 0; node--) this.encloseChildren(node);
  }

  /** Whether `test` holds for any item that meets the box and has a value below the limit. */
  some(
    minX: number,
    minY: number,
    maxX: number,
    maxY: number,
    limit: number,
    test: (item: number) => boolean,
  ): boolean {
    const { nodes, firstLeaf } = this;
    for (let node = 1; ;) {
      const at = FIELDS * node;
      const meets =
        nodes[at + VALUE] < limit &&
        nodes[at + MIN_X] <= maxX &&
        nodes[at + MAX_X] >= minX &&
        nodes[at + MIN_Y] <= maxY &&
        nodes[at + MAX_Y] >= minY;
      if (meets && node < firstLeaf) {
        node *= 2;
        continue;
      }
      if (meets && test(this.items[node - firstLeaf])) return true;
      // On to the right sibling of the nearest left child at or above this node.
      while (node & 1) node >>= 1;
      if (node++ === 0) return false;
    }
  }

  /**
   * The item of least cost below the limit, to within half a percent, or -1. An item's cost must be at least its value, plus `slope` times the
   * distance from the point to its box.
   */
  least(x: number, y: number, slope: number, limit: number, costOf: (item: number) => number): number {
    this.x = x;
    this.y = y;
    this.slope = slope;
    this.best = limit;
    this.bestItem = -1;
    if (this.leastCostIn(1) < limit) this.search(1, costOf);
    return this.bestItem;
  }

  private search(node: number, costOf: (item: number) => number): void {
    if (node >= this.firstLeaf) {
      const item = this.items[node - this.firstLeaf];
      const cost = costOf(item);
      if (!(cost < this.best)) return;
      this.best = NEAR_ENOUGH * cost;
      this.bestItem = item;
      return;
    }
    const left = this.leastCostIn(2 * node);
    const right = this.leastCostIn(2 * node + 1);
    const cheaper = 2 * node + +(right < left);
    if (left < this.best || right < this.best) this.search(cheaper, costOf);
    if (left < this.best && right < this.best) this.search(cheaper ^ 1, costOf);
  }

  private leastCostIn(node: number): number {
    const { nodes, x, y } = this;
    const at = FIELDS * node;
    const dx = x < nodes[at + MIN_X] ? nodes[at + MIN_X] - x : x > nodes[at + MAX_X] ? x - nodes[at + MAX_X] : 0;
    const dy = y < nodes[at + MIN_Y] ? nodes[at + MIN_Y] - y : y > nodes[at + MAX_Y] ? y - nodes[at + MAX_Y] : 0;
    return nodes[at + VALUE] + this.slope * Math.sqrt(dx * dx + dy * dy);
  }

  private encloseChildren(node: number): void {
    const { nodes } = this;
    for (let field = 0; field < FIELDS; field++) {
      const left = nodes[FIELDS * 2 * node + field];
      const right = nodes[FIELDS * (2 * node + 1) + field];
      nodes[FIELDS * node + field] = field === MAX_X || field === MAX_Y ? Math.max(left, right) : Math.min(left, right);
    }
  }
}
