import { float64s, grown } from '@meshwright/mesh-data/internal';
import type { Store, Vertex } from '@meshwright/triangle-edge/internal';

/** A costly positive function of position, read once for each place where a vertex stands. */
export class VertexReadings {
  /** Per vertex: the x and y at which it was read, and the value, or 0. */
  private readings = float64s(0);

  /** A reading stands until its vertex has moved by more than `drift` times its value. */
  constructor(
    private readonly store: Store,
    private readonly read: (vertex: Vertex) => number,
    private readonly drift = 0,
  ) {}

  at(vertex: Vertex): number {
    const moved = this.movedSinceRead(vertex);
    if (moved > 0 && !(moved < this.drift * this.readings[3 * vertex + 2])) this.renew(vertex);
    return this.readings[3 * vertex + 2];
  }

  /** No more than the value, if the function has at most this slope. It spares a new reading after a small move. */
  atLeast(vertex: Vertex, slope: number): number {
    const moved = this.movedSinceRead(vertex);
    return moved === Infinity ? this.at(vertex) : this.readings[3 * vertex + 2] - slope * moved;
  }

  /** Or a little more. Infinite if it was never read. */
  private movedSinceRead(vertex: Vertex): number {
    const { store, readings } = this;
    const at = 3 * vertex;
    if (at >= readings.length || readings[at + 2] === 0) return Infinity;
    return Math.abs(readings[at] - store.x(vertex)) + Math.abs(readings[at + 1] - store.y(vertex));
  }

  private renew(vertex: Vertex): void {
    const { store } = this;
    const readings = (this.readings = grown(this.readings, 3 * store.edgeFrom.length));
    readings[3 * vertex + 2] = this.read(vertex);
    readings[3 * vertex] = store.x(vertex);
    readings[3 * vertex + 1] = store.y(vertex);
  }
}
