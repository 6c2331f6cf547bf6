import { Cavity, isInCircle } from '@meshwright/cdt/internal';
import { type Edge, NONE, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import type { Encroachment } from '../bounds/encroachment.js';

/** Opens a new vertex's cavity, to see what stands in its way before anything changes. */
export class TrialCavity {
  readonly cavity: Cavity;
  /** After a refusal: the subsegment to split first, or NONE if the vertex was outside the circumcircle. */
  obstacle = NONE;

  constructor(
    private readonly store: Store,
    private readonly encroachment: Encroachment,
  ) {
    this.cavity = new Cavity(store);
  }

  /** Whether the vertex would replace the edge's triangle, and no subsegment hides it or is encroached upon by it. */
  admits(vertex: Vertex, edge: Edge): boolean {
    const { cavity } = this;
    this.obstacle = NONE;
    if (!this.opens(vertex, edge)) return false;
    if (cavity.meetsSubsegment) this.obstacle = this.encroachment.firstEncroached(cavity, vertex);
    return this.obstacle === NONE;
  }

  /** Opens the cavity, if the vertex is in the circumcircle of the edge's triangle. */
  opens(vertex: Vertex, edge: Edge): boolean {
    const { store } = this;
    if (!isInCircle(store, store.origin(edge), store.destination(edge), store.apex(edge), vertex)) return false;
    this.cavity.open(vertex, edge);
    return true;
  }
}
