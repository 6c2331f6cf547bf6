import type { Edge, Store, Vertex } from '@meshwright/triangle-edge/internal';

/** Which vertices are worth another look. At first all are. */
export class Restless {
  private isAtRest: Uint8Array;

  constructor(private readonly store: Store) {
    this.isAtRest = new Uint8Array(store.vertexCount);
  }

  /** Whether the vertex was restless. It is at rest afterwards. */
  take(vertex: Vertex): boolean {
    if (vertex >= this.isAtRest.length) this.grow();
    if (this.isAtRest[vertex] === 1) return false;
    this.isAtRest[vertex] = 1;
    return true;
  }

  wakeCorners(edge: Edge): void {
    const { store, isAtRest } = this;
    // A vertex beyond the array is new, and restless anyway.
    isAtRest[store.origin(edge)] = isAtRest[store.destination(edge)] = isAtRest[store.apex(edge)] = 0;
  }

  private grow(): void {
    const old = this.isAtRest;
    this.isAtRest = new Uint8Array(this.store.edgeFrom.length);
    this.isAtRest.set(old);
  }
}
