import { type Cavity, type CuspGuard, splitSubsegment } from '@meshwright/cdt/internal';
import { distance, type Edge, NONE, type Store } from '@meshwright/triangle-edge/internal';
import type { Encroachment } from '../bounds/encroachment.js';
import { Flaw } from '../bounds/flaws.js';
import type { Budget } from '../ending/budget.js';
import type { Precision } from '../ending/precision.js';
import type { FeatureSize } from '../features/feature-size.js';
import type { Runs } from '../features/runs.js';
import type { Surface } from '../spatial/surface.js';
import type { Worklist } from './worklist.js';

/** Adds vertices, and tells all who keep records of them. Each is added for a flaw of size, or for none. */
export class Inserter {
  constructor(
    private readonly store: Store,
    private readonly worklist: Worklist,
    private readonly budget: Budget,
    private readonly precision: Precision,
    private readonly runs: Runs,
    private readonly featureSize: FeatureSize,
    private readonly surface: Surface | undefined,
    private readonly encroachment: Encroachment,
    private readonly cusps: CuspGuard | undefined,
  ) {}

  /** Keeps the spare vertex, whose cavity is open, for the sake of the triangle on this shortest edge. */
  fill(cavity: Cavity, shortest: Edge, sizeFlaw: Flaw): void {
    const { store } = this;
    const vertex = store.spare.keep();
    this.surface?.lift(vertex, store.origin(shortest));
    this.featureSize.noteInsertion(vertex, shortest, sizeFlaw !== Flaw.None);
    this.budget.spend(sizeFlaw);
    cavity.fill(vertex);
    this.worklist.inspectFan(vertex, cavity);
  }

  /** Splits a subsegment, after any that are in its way at a cusp. Returns false if there is no room. */
  split(edge: Edge, fraction: number, sizeFlaw: Flaw): boolean {
    const { store, cusps } = this;
    const side = ~store.link(edge);
    for (let first; (first = cusps?.splitBefore(edge, fraction)); edge = store.subsegments.edge(side)) {
      if (this.encroachment.isKept(~store.link(first.edge))) return false;
      if (!this.splitNow(first.edge, first.fraction, sizeFlaw)) return false;
      // If the budget ends here, the caller finds that out at its next step.
      if (!this.budget.allowsStep(0)) return true;
    }
    return this.splitNow(edge, fraction, sizeFlaw);
  }

  private splitNow(edge: Edge, fraction: number, sizeFlaw: Flaw): boolean {
    const { store, runs, worklist } = this;
    const a = store.origin(edge);
    const b = store.destination(edge);
    if (this.precision.isTooFine(distance(store, a, b) * Math.min(fraction, 1 - fraction), a, b)) return false;
    const run = runs.ofEdge(edge);
    const vertex = splitSubsegment(store, edge, fraction, worklist.changed);
    if (vertex === NONE) return false;
    runs.addVertex(run, vertex);
    this.surface?.noteBeside(vertex, a);
    this.featureSize.noteSplit(vertex, sizeFlaw !== Flaw.None);
    this.budget.spend(sizeFlaw);
    worklist.inspectChanged();
    return true;
  }
}
