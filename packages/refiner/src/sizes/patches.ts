import { BoxTree } from '@meshwright/mesh-data/internal';
import { ValueTree } from '../spatial/value-tree.js';
import { forEachEdge, type Source } from './read-sources.js';

/** The polygons among the size sources, for the size inside them. */
export class Patches {
  private readonly tree: ValueTree;
  /** Made when first needed. */
  private readonly outlines: (Outline | undefined)[];

  constructor(private readonly polygons: Source[]) {
    this.outlines = polygons.map(() => undefined);
    this.tree = new ValueTree(
      Float64Array.from(polygons.flatMap(boxOf)),
      polygons.map(({ size }) => size),
    );
  }

  /** The least size of the polygons that hold the point, or `limit` if that is less. */
  at(x: number, y: number, limit: number): number {
    const { polygons, outlines } = this;
    // So steep a slope prunes every box that the point is outside.
    const found = this.tree.findLeast(x, y, Number.MAX_VALUE, limit, (index) => {
      outlines[index] ??= new Outline(polygons[index]);
      return outlines[index].holds(x, y) ? polygons[index].size : Infinity;
    });
    return found < 0 ? limit : polygons[found].size;
  }
}

function boxOf(source: Source): number[] {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const xy of source.chains) {
    for (let at = 0; at < xy.length; at++) {
      box[at & 1] = Math.min(box[at & 1], xy[at]);
      box[2 + (at & 1)] = Math.max(box[2 + (at & 1)], xy[at]);
    }
  }
  return box;
}

class Outline {
  /** x and y of both ends of each edge. */
  private readonly edges: number[] = [];
  private readonly tree: BoxTree;

  constructor(polygon: Source) {
    const boxes: number[] = [];
    forEachEdge(polygon, (x, y, toX, toY) => {
      this.edges.push(x, y, toX, toY);
      boxes.push(Math.min(x, toX), Math.min(y, toY), Math.max(x, toX), Math.max(y, toY));
    });
    this.tree = new BoxTree(Float64Array.from(boxes));
  }

  /** By the even-odd rule. Rounding does not matter, as the size is the same just inside and just outside. */
  holds(x: number, y: number): boolean {
    const { edges } = this;
    let isInside = false;
    this.tree.findInBox(x, y, Infinity, y, (edge) => {
      const fromX = edges[4 * edge];
      const fromY = edges[4 * edge + 1];
      const toX = edges[4 * edge + 2];
      const toY = edges[4 * edge + 3];
      if (fromY > y !== toY > y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX)) isInside = !isInside;
      return false;
    });
    return isInside;
  }
}
