import { float64s, grown } from '@meshwright/mesh-data/internal';
import type { Store, Vertex } from '@meshwright/triangle-edge/internal';

/** A costly positive function of position, read once for each place where a vertex stands. */
export class VertexReadings {
  /** Per vertex: the x and y at which it was read, and the value, or 0. */
  private readings = float64s(0);

  constructor(
    private readonly store: Store,
    private readonly read: (vertex: Vertex) => number,
  ) {}

  at(vertex: Vertex): number {
    const { store, readings } = this;
    const at = 3 * vertex;
    const isCurrent = at < readings.length && readings[at] === store.x(vertex) && readings[at + 1] === store.y(vertex);
    if (!isCurrent || readings[at + 2] === 0) this.renew(vertex);
    return this.readings[at + 2];
  }

  private renew(vertex: Vertex): void {
    const { store } = this;
    const readings = (this.readings = grown(this.readings, 3 * store.edgeFrom.length));
    readings[3 * vertex + 2] = this.read(vertex);
    readings[3 * vertex] = store.x(vertex);
    readings[3 * vertex + 1] = store.y(vertex);
  }
}
