import type { Curve } from '@meshwright/mesh-data';
import { BoxTree } from '@meshwright/mesh-data/internal';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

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

/** Finds items by their boxes. */
export class BoxIndex<Item extends Box> {
  private readonly items: readonly Item[];
  private readonly tree: BoxTree;

  constructor(items: readonly Item[]) {
    const boxes = new Float64Array(4 * items.length);
    items.forEach(({ minX, minY, maxX, maxY }, i) => boxes.set([minX, minY, maxX, maxY], 4 * i));
    this.items = items;
    this.tree = new BoxTree(boxes);
  }

  forEachNear({ minX, minY, maxX, maxY }: Box, margin: number, visit: (item: Item) => void): void {
    this.tree.findInBox(minX - margin, minY - margin, maxX + margin, maxY + margin, (i) => {
      visit(this.items[i]);
      return false;
    });
  }

  /** A wanted item that is near, if seldom the nearest. */
  anyNear(x: number, y: number, isWanted: (item: Item) => boolean): Item | undefined {
    return this.items[this.tree.findNear(x, y, (i) => isWanted(this.items[i]))];
  }
}
