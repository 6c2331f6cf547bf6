import { CuspGuard } from '@meshwright/cdt/internal';
import { type Encroachment, Runs } from '@meshwright/refiner/internal';
import { NONE, type Segment, type Side, type Store, type Vertex } from '@meshwright/triangle-edge/internal';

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
      if (store.isSteiner(vertex) || isLoose?.(vertex)) ofOld[vertex] = Freedom.Moves;
    }
    const runs = isLoose && new Runs(store);
    const cusps = CuspGuard.of(store);
    for (const [vertex, [one, other, third]] of this.subsegmentsByVertex()) {
      const isOnOneSegment = other !== undefined && third === undefined && this.continues(vertex, one, other, runs);
      ofOld[vertex] =
        isOnOneSegment && !encroachment.isKept(one) && !cusps?.isPinned(one) ? Freedom.Slides : Freedom.Fixed;
    }
  }

  of(vertex: Vertex): Freedom {
    return vertex < this.ofOld.length ? this.ofOld[vertex] : Freedom.Moves;
  }

  mayRemove(vertex: Vertex): boolean {
    return this.of(vertex) === Freedom.Moves && this.store.isSteiner(vertex);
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
    const { segments } = subsegments;
    const [these, those] = [one, other].map((side) => subsegments.segmentsAlong(side));
    if (these.length !== those.length) return false;
    if (this.store.isSteiner(vertex)) return these.every((segment) => those.includes(segment));
    // In a finished mesh each piece is a segment of its own, so they have to be straight, in line and alike.
    const isAlike = (a: Segment, b: Segment): boolean =>
      segments.source(a) === segments.source(b) &&
      segments.marker(a) === segments.marker(b) &&
      !segments.curve(a) &&
      !segments.curve(b);
    return runs?.ofVertex(vertex) !== NONE && these.every((segment, i) => isAlike(segment, those[i]));
  }
}
