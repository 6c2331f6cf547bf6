import { type Budget, Flaw, Measures, type Surface } from '@meshwright/refiner/internal';
import {
  type Edge,
  next,
  NONE,
  previous,
  squaredDistance,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import type { Draft } from './draft.js';
import { Freedom, type Freedoms } from './freedom.js';
import type { Referee } from './referee.js';
import type { Relaxer } from './relaxer.js';

/** The energy that a draft may have added, before each sweep over its vertices, and still have a fair chance. */
const HOPEFUL_BEFORE_SWEEP = [20, 0.5, 0.05];

/** Changes which vertices a poor triangle's neighbourhood has, or how they are joined. Segments are left as they are. */
export class Reshaper {
  private readonly triangle: Measures;
  /** Vertices in no triangle, from merges and from splits that were undone. */
  private readonly unused: Vertex[] = [];
  private readonly patch: Vertex[] = [];

  constructor(
    private readonly store: Store,
    private readonly freedoms: Freedoms,
    private readonly draft: Draft,
    private readonly relaxer: Relaxer,
    private readonly referee: Referee,
    private readonly budget: Budget,
    private readonly surface: Surface | undefined,
  ) {
    this.triangle = new Measures(store);
  }

  reshape(edge: Edge): void {
    this.triangle.load(edge);
    const shortest = this.triangle.shortestOf(edge);
    const longest = this.longerOf(next(shortest), previous(shortest));
    if (!this.flip(longest) && !this.merge(shortest)) this.split(longest);
  }

  private flip(edge: Edge): boolean {
    if (this.store.isSubsegment(edge)) return false;
    this.draft.flip(edge);
    return this.relaxAndDecide();
  }

  private merge(edge: Edge): boolean {
    const { store, freedoms } = this;
    if (store.isSubsegment(edge)) return false;
    if (!freedoms.mayRemove(store.origin(edge))) edge = store.twin(edge);
    const leaving = store.origin(edge);
    const staying = store.destination(edge);
    if (!freedoms.mayRemove(leaving) || this.relaxer.isCrowded(leaving)) return false;
    this.draft.merge(edge);
    if (freedoms.of(staying) === Freedom.Moves) {
      this.relaxer.moveTo(staying, store.spare.placeBetween(leaving, staying, 0.5));
    }
    if (!this.relaxAndDecide()) return false;
    this.unused.push(leaving);
    this.budget.refund();
    return true;
  }

  private split(edge: Edge): void {
    const { store, budget } = this;
    if (store.isSubsegment(edge) || !budget.hasRoom) return;
    const vertex = this.unused.pop() ?? store.spare.keep();
    const middle = store.spare.placeBetween(store.origin(edge), store.destination(edge), 0.5);
    store.place(vertex, store.x(middle), store.y(middle));
    store.edgeFrom[vertex] = NONE;
    this.surface?.lift(vertex, store.origin(edge));
    this.draft.split(edge, vertex);
    if (this.referee.addedEnergy(this.draft) < Infinity) this.draft.legalize();
    if (this.relaxAndDecide()) budget.spend(Flaw.None);
    else this.unused.push(vertex);
  }

  private relaxAndDecide(): boolean {
    const { draft, referee, relaxer, patch } = this;
    for (let sweep = 0; sweep < HOPEFUL_BEFORE_SWEEP.length; sweep++) {
      if (!(referee.addedEnergy(draft) < HOPEFUL_BEFORE_SWEEP[sweep])) {
        draft.undo();
        return false;
      }
      // Flips come only after the first sweep, as they would just take a flip back.
      if (sweep === 0) draft.listCorners(patch);
      else draft.legalize();
      for (let i = 0; i < patch.length; i++) relaxer.relax(patch[i]);
    }
    return referee.decide(draft);
  }

  private longerOf(one: Edge, other: Edge): Edge {
    const { store } = this;
    const first = squaredDistance(store, store.origin(one), store.destination(one));
    return first > squaredDistance(store, store.origin(other), store.destination(other)) ? one : other;
  }
}
