import type { Curve } from '@meshwright/mesh-data';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

const LEAF_SIZE = 8;

/** Around the control points, and so around the curve. */
export function boxOf({ points }: Curve): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (let i = 0; i < points.length; i += 2) {
    box.minX = Math.min(box.minX, points[i]);
    box.maxX = Math.max(box.maxX, points[i]);
    box.minY = Math.min(box.minY, points[i + 1]);
    box.maxY = Math.max(box.maxY, points[i + 1]);
  }
  return box;
}

export function boxesMeet(a: Box, b: Box, margin: number): boolean {
  return (
    a.minX <= b.maxX + margin && b.minX <= a.maxX + margin && a.minY <= b.maxY + margin && b.minY <= a.maxY + margin
  );
}

/** A hierarchy of boxes, each halved across its longer side. */
export class BoxTree<Item extends Box> implements Box {
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;
  private readonly items: Item[] = [];
  private readonly branches: BoxTree<Item>[] = [];

  constructor(items: readonly Item[]) {
    for (const item of items) {
      this.minX = Math.min(this.minX, item.minX);
      this.minY = Math.min(this.minY, item.minY);
      this.maxX = Math.max(this.maxX, item.maxX);
      this.maxY = Math.max(this.maxY, item.maxY);
    }
    if (items.length <= LEAF_SIZE) {
      this.items = [...items];
      return;
    }
    const isWide = this.maxX - this.minX > this.maxY - this.minY;
    const sorted = items.toSorted(
      isWide ? (a, b) => a.minX + a.maxX - b.minX - b.maxX : (a, b) => a.minY + a.maxY - b.minY - b.maxY,
    );
    const half = sorted.length >> 1;
    this.branches = [new BoxTree(sorted.slice(0, half)), new BoxTree(sorted.slice(half))];
  }

  /** For finding what is nearest: each visit returns the margin that is still of interest, and so does the search. */
  search(box: Box, margin: number, visit: (item: Item) => number): number {
    if (!boxesMeet(this, box, margin)) return margin;
    for (const item of this.items) if (boxesMeet(item, box, margin)) margin = visit(item);
    const branches =
      this.branches.length > 0 && boxesMeet(this.branches[1], box, 0) ? this.branches.toReversed() : this.branches;
    for (const branch of branches) margin = branch.search(box, margin, visit);
    return margin;
  }

  forEachNear(box: Box, margin: number, visit: (item: Item) => void): void {
    if (!boxesMeet(this, box, margin)) return;
    for (const item of this.items) if (boxesMeet(item, box, margin)) visit(item);
    for (const branch of this.branches) branch.forEachNear(box, margin, visit);
  }
}
