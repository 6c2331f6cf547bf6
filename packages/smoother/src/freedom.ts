import { type Encroachment, Runs } from '@meshwright/refiner/internal';
import { NONE, type Side, type Store, type Vertex } from '@meshwright/triangle-edge/internal';

export const enum Freedom {
  Fixed = 0,
  /** Along its segment. */
  Slides = 1,
  Moves = 2,
}

/** What each vertex may do. */
export class Freedoms {
  private readonly ofOld: Uint8Array;

  constructor(
    private readonly store: Store,
    encroachment: Encroachment,
    isLoose: ((vertex: Vertex) => boolean) | undefined,
  ) {
    const ofOld = (this.ofOld = new Uint8Array(store.vertexCount));
    for (let vertex = 0; vertex < store.vertexCount; vertex++) {
      if (vertex >= store.inputCount || isLoose?.(vertex)) ofOld[vertex] = Freedom.Moves;
    }
    const runs = isLoose && new Runs(store);
    for (const [vertex, [one, other, third]] of this.subsegmentsByVertex()) {
      const isOnOneSegment = other !== undefined && third === undefined && this.continues(vertex, one, other, runs);
      ofOld[vertex] = isOnOneSegment && !encroachment.isKept(one) ? Freedom.Slides : Freedom.Fixed;
    }
  }

  of(vertex: Vertex): Freedom {
    return vertex < this.ofOld.length ? this.ofOld[vertex] : Freedom.Moves;
  }

  mayRemove(vertex: Vertex): boolean {
    return this.of(vertex) === Freedom.Moves && vertex >= this.store.inputCount;
  }

  /** For the vertices that are not fixed already. */
  private subsegmentsByVertex(): Map<Vertex, Side[]> {
    const { store } = this;
    const sides = new Map<Vertex, Side[]>();
    for (let side = 0; side < store.subsegments.sideCount; side += 2) {
      const edge = store.subsegments.anyEdge(side);
      if (edge === NONE) continue;
      for (const end of [store.origin(edge), store.destination(edge)]) {
        if (this.ofOld[end] !== Freedom.Fixed && !sides.get(end)?.push(side)) sides.set(end, [side]);
      }
    }
    return sides;
  }

  /** Whether two subsegments that meet at the vertex are pieces of one segment. */
  private continues(vertex: Vertex, one: Side, other: Side, runs: Runs | undefined): boolean {
    const { subsegments } = this.store;
    // The halves of a split share one list of uses.
    if (vertex >= this.store.inputCount) return subsegments.firstUse(one) === subsegments.firstUse(other);
    // In a finished mesh each piece is a segment of its own, so they have to be in line and alike.
    return runs?.ofVertex(vertex) !== NONE && this.describe(one) === this.describe(other);
  }

  private describe(side: Side): string {
    const { subsegments } = this.store;
    const use = subsegments.firstUse(side);
    if (use === NONE) return '';
    const segment = subsegments.segmentOf(use);
    return `${subsegments.segments.source(segment)} ${subsegments.segments.marker(segment)}`;
  }
}
