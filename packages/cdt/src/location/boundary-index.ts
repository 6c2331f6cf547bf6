import { BoxTree } from '@meshwright/mesh-data/internal';
import { type Edge, NONE, type Side, type Store, type Vertex } from '@meshwright/triangle-edge/internal';

/** Making the tree costs about as much as looking at each subsegment so many times. */
const LOOKS_PER_SUBSEGMENT = 32;
/** In rounding steps: splitting may since have bent a subsegment this far out of its box. */
const SLACK = 1024;

/**
 * Finds the boundary edges in a box. The tree holds all subsegments, as any may become boundary. Those that edits have
 * added since are looked at one by one, until that has cost as much as a new tree would.
 */
export class BoundaryIndex {
  private readonly store: Store;
  private tree: BoxTree | undefined = undefined;
  private sides: Side[] = [];
  private firstUnindexed: Side = 0;
  private looks = 0;
  /** The sum of the store's counters that put the tree out of date. */
  private madeAt = -1;

  constructor(store: Store) {
    this.store = store;
  }

  /** Every boundary edge that comes within rounding of the box on two vertices, and perhaps some more. */
  between(a: Vertex, b: Vertex): Edge[] {
    const { store } = this;
    const { subsegments } = store;
    const state = store.layout + store.sideNumbering;
    if (store.isBusy || state !== this.madeAt) [this.tree, this.firstUnindexed] = [undefined, 0];
    if (!store.isBusy && this.looks > LOOKS_PER_SUBSEGMENT * (subsegments.sideCount >> 1)) {
      this.rebuild();
      this.madeAt = state;
    }
    const [minX, minY, maxX, maxY] = boxOf(store, a, b, SLACK * Number.EPSILON * store.largestCoordinate);
    const found: Edge[] = [];
    const look = (side: Side): boolean => {
      const edge = subsegments.anyEdge(side);
      if (edge === NONE || !subsegments.isBoundary(side)) return false;
      const [left, bottom, right, top] = boxOf(store, store.origin(edge), store.destination(edge), 0);
      if (left <= maxX && right >= minX && bottom <= maxY && top >= minY) found.push(edge);
      return false;
    };
    this.tree?.findInBox(minX, minY, maxX, maxY, (item) => look(this.sides[item]));
    for (let side = this.firstUnindexed; side < subsegments.sideCount; side += 2, this.looks++) look(side);
    return found;
  }

  private rebuild(): void {
    const { store } = this;
    const { subsegments } = store;
    const boxes: number[] = [];
    this.sides = [];
    for (let side = 0; side < subsegments.sideCount; side += 2) {
      const edge = subsegments.anyEdge(side);
      if (edge === NONE) continue;
      this.sides.push(side);
      boxes.push(...boxOf(store, store.origin(edge), store.destination(edge), 0));
    }
    this.tree = new BoxTree(Float64Array.from(boxes));
    this.firstUnindexed = subsegments.sideCount;
    this.looks = 0;
  }
}

function boxOf(store: Store, a: Vertex, b: Vertex, margin: number): [number, number, number, number] {
  return [
    Math.min(store.x(a), store.x(b)) - margin,
    Math.min(store.y(a), store.y(b)) - margin,
    Math.max(store.x(a), store.x(b)) + margin,
    Math.max(store.y(a), store.y(b)) + margin,
  ];
}
