import {
  angleAt,
  type Edge,
  firstEdge,
  next,
  NONE,
  previous,
  type Store,
  triangleOf,
} from '@meshwright/triangle-edge/internal';

/** In radians: a narrower corner beside a cut has a cost. */
const WIDE = Math.PI / 2;
/** What a corner of no angle costs, in edges of a cut. */
const SHARPNESS_COST = 12;
/** Gains below this are rounding, and could be made for ever. */
const LEAST_GAIN = 1e-6;

/** Hands triangles to the next part while that shortens the cuts, or widens the corners that they make. */
export function straighten(store: Store, clusterOf: Int32Array, owners: Int32Array): void {
  const isGlued = new Uint8Array(owners.length);
  clusterOf.forEach((cluster, triangle) => {
    if (cluster !== triangle) isGlued[cluster] = isGlued[triangle] = 1;
  });
  const cuts = new Cuts(store, owners);
  const pending = new Set<number>();
  for (let triangle = 0; triangle < owners.length; triangle++) {
    if (owners[triangle] !== NONE && cuts.isBeside(firstEdge(triangle))) pending.add(triangle);
  }
  // The loop takes in what is added on the way. It ends, as each move lowers the whole cost.
  for (const triangle of pending) {
    pending.delete(triangle);
    if (isGlued[triangle] || !cuts.improve(triangle)) continue;
    for (const edge of edgesOf(triangle)) for (const spoke of cuts.fanAt(edge)) pending.add(triangleOf(spoke));
  }
}

function edgesOf(triangle: number): Edge[] {
  const first = firstEdge(triangle);
  return [first, next(first), previous(first)];
}

class Cuts {
  constructor(
    private readonly store: Store,
    private readonly owners: Int32Array,
  ) {}

  isBeside(edge: Edge): boolean {
    return this.isCut(edge) || this.isCut(next(edge)) || this.isCut(previous(edge));
  }

  /** Returns whether the triangle changed hands. */
  improve(triangle: number): boolean {
    const { store, owners } = this;
    const owner = owners[triangle];
    const cuts = edgesOf(triangle).filter((edge) => this.isCut(edge));
    if (cuts.length === 0) return false;
    const cost = this.costAround(triangle);
    for (const edge of cuts) {
      owners[triangle] = owners[triangleOf(store.twin(edge))];
      if (this.costAround(triangle) < cost - LEAST_GAIN) return true;
    }
    owners[triangle] = owner;
    return false;
  }

  /** The edges that leave this one's origin, counterclockwise, from the boundary if it is there. */
  fanAt(start: Edge): Edge[] {
    const { store } = this;
    let first = start;
    while (store.twin(first) !== NONE && (first = next(store.twin(first))) !== start);
    const fan = [first];
    for (let edge = store.twin(previous(first)); edge !== NONE && edge !== first; edge = store.twin(previous(edge))) {
      fan.push(edge);
    }
    return fan;
  }

  private isCut(edge: Edge): boolean {
    const twin = this.store.twin(edge);
    return twin !== NONE && this.owners[triangleOf(twin)] !== this.owners[triangleOf(edge)];
  }

  private costAround(triangle: number): number {
    return edgesOf(triangle).reduce((cost, edge) => cost + +this.isCut(edge) + this.costOfCorners(edge), 0);
  }

  /** Of the corners that cuts and segments make at the edge's origin. */
  private costOfCorners(start: Edge): number {
    const { store } = this;
    const isWall = (edge: Edge): boolean => store.isSubsegment(edge) || this.isCut(edge);
    const fan = this.fanAt(start);
    const first = fan.findIndex(isWall);
    if (first < 0) return 0;
    let cost = 0;
    let angle = 0;
    let startsAtCut = false;
    for (const edge of [...fan.slice(first), ...fan.slice(0, first)]) {
      if (isWall(edge)) [angle, startsAtCut] = [0, this.isCut(edge)];
      const corners = [store.origin(edge), store.destination(edge), store.apex(edge)] as const;
      angle += angleAt(store, ...corners);
      const isBesideCut = isWall(previous(edge)) && (startsAtCut || this.isCut(previous(edge)));
      if (isBesideCut && angle < WIDE) cost += SHARPNESS_COST * (1 - angle / WIDE) ** 2;
    }
    return cost;
  }
}
