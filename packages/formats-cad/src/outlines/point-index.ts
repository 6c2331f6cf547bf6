import { type Box, BoxIndex, distanceBetween, type Point } from '@meshwright/curves/internal';

/** Finds the points near a point. */
export class PointIndex<Item extends Point> {
  private readonly tree: BoxIndex<Box & { item: Item }>;

  constructor(items: readonly Item[]) {
    this.tree = new BoxIndex(items.map((item) => ({ item, ...boxAt(item) })));
  }

  within(point: Point, reach: number): Item[] {
    const found: Item[] = [];
    this.tree.forEachNear(boxAt(point), reach, ({ item }) => distanceBetween(item, point) <= reach && found.push(item));
    return found;
  }

  /** The nearest other item. */
  nearestTo(item: Item): Item | undefined {
    const near = this.tree.anyNear(item.x, item.y, (other) => other.item !== item)?.item;
    const nearer = (a: Item, b: Item): Item =>
      b !== item && distanceBetween(item, b) < distanceBetween(item, a) ? b : a;
    return near && this.within(item, distanceBetween(item, near)).reduce(nearer, near);
  }
}

export function boxAt({ x, y }: Point): Box {
  return { minX: x, minY: y, maxX: x, maxY: y };
}
