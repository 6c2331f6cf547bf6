import { type Box, BoxTree, distanceBetween, type Point } from '@meshwright/curves/internal';

/** Finds the points near a point. */
export class PointIndex<Item extends Point> {
  private readonly tree: BoxTree<Box & { item: Item }>;

  constructor(items: readonly Item[]) {
    this.tree = new BoxTree(items.map((item) => ({ item, ...boxAt(item) })));
  }

  within(point: Point, reach: number): Item[] {
    const found: Item[] = [];
    this.tree.forEachNear(boxAt(point), reach, ({ item }) => distanceBetween(item, point) <= reach && found.push(item));
    return found;
  }

  /** The nearest other item that is in reach. */
  nearestTo(item: Item, reach: number): Item | undefined {
    let nearest: Item | undefined;
    this.tree.search(boxAt(item), reach, ({ item: other }) => {
      const distance = distanceBetween(item, other);
      if (other !== item && (nearest ? distance < reach : distance <= reach)) [nearest, reach] = [other, distance];
      return reach;
    });
    return nearest;
  }
}

export function boxAt({ x, y }: Point): Box {
  return { minX: x, minY: y, maxX: x, maxY: y };
}
