// Smoothing by optimisation, with changes of topology where moving alone is stuck.
//
// distortion, energy   how far a triangle is from equilateral; see distortion.ts
// relax                move one vertex to where its triangles have less energy
// reshape              flip, merge or split an edge of a poor triangle, and relax the vertices around it
// draft                any such change, until the referee keeps it or it is undone
// restless             of a vertex: its triangles have changed since it was last relaxed

import { type Budget, Encroachment, type Goal } from '@meshwright/refiner/internal';
import { firstEdge, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import { distortionOf } from './distortion.js';
import { Draft } from './draft.js';
import { Freedoms } from './freedom.js';
import { Referee } from './referee.js';
import { Relaxer } from './relaxer.js';
import { Reshaper } from './reshaper.js';
import { Restless } from './restless.js';

/** Over the restless vertices: before reshaping, and after it. */
const FIRST_SWEEPS = 3;
const LAST_SWEEPS = 4;
/** The distortion from which a triangle is worth reshaping: an area-length ratio of 0.94. */
const POOR = 1.06;

export class Smoother {
  private readonly restless: Restless;
  private readonly draft: Draft;
  private readonly relaxer: Relaxer;
  private readonly referee: Referee;
  private readonly reshaper: Reshaper;

  constructor(
    private readonly store: Store,
    { plan, bounds, surface }: Goal,
    private readonly budget: Budget,
    isLoose: ((vertex: Vertex) => boolean) | undefined,
  ) {
    const encroachment = new Encroachment(store, plan, bounds);
    const freedoms = new Freedoms(store, encroachment, isLoose);
    this.restless = new Restless(store);
    this.draft = new Draft(store, this.restless, surface);
    this.relaxer = new Relaxer(store, freedoms, this.draft);
    this.referee = new Referee(store, bounds, plan.conforming ? encroachment : undefined);
    this.reshaper = new Reshaper(store, freedoms, this.draft, this.relaxer, this.referee, budget, surface);
  }

  run(): void {
    try {
      for (let sweep = 0; sweep < FIRST_SWEEPS; sweep++) this.relaxRestless();
      this.reshapePoor();
      for (let sweep = 0; sweep < LAST_SWEEPS; sweep++) this.relaxRestless();
    } finally {
      // One of the caller's functions may have thrown while a draft was judged.
      this.draft.undo();
    }
  }

  private relaxRestless(): void {
    const { store, restless, relaxer, referee, draft, budget } = this;
    for (let vertex = 0; vertex < store.vertexCount; vertex++) {
      if (!restless.take(vertex)) continue;
      if (!budget.isWanted(0)) return;
      if (relaxer.relax(vertex)) referee.decide(draft);
    }
  }

  private reshapePoor(): void {
    const { store, budget } = this;
    for (let triangle = 0; triangle < store.triangleCount; triangle++) {
      const edge = firstEdge(triangle);
      if (store.isReal(edge) && distortionOf(store, edge) > POOR && budget.isWanted(0)) this.reshaper.reshape(edge);
    }
  }
}
