import { legalize, turn, walk } from '@meshwright/cdt/internal';
import {
  collapse,
  copyAttributes,
  type Edge,
  interpolateInTriangle,
  interpolateOnEdge,
  next,
  NONE,
  previous,
  type Store,
} from '@meshwright/triangle-edge/internal';
import type { Workspace } from '../workspace.js';
import { GoodRegion } from './good-region.js';
import type { Petal } from './petal.js';
import { Star } from './star.js';

/** Moves cost no budget, so they have a limit of their own. It is far above what is ever used. */
const MOST_MOVES_PER_VERTEX = 8;

/** Moves and merges refinement's own vertices, only ever so that all their triangles are good. */
export class Relocator {
  private readonly work: Workspace;
  private readonly store: Store;
  private readonly star: Star;
  private readonly region: GoodRegion;
  private readonly suspects: Edge[] = [];
  private moves = 0;

  constructor(work: Workspace, petal: Petal) {
    this.work = work;
    this.store = work.store;
    this.star = new Star(work.store);
    this.region = new GoodRegion(work.store, petal);
  }

  /** Tries to move the edge's origin: anywhere if it is free, or else along its run. */
  move(edge: Edge): boolean {
    const { store, star } = this;
    const vertex = store.origin(edge);
    if (vertex < this.work.runs.firstAdded || this.moves > MOST_MOVES_PER_VERTEX * store.vertexCount) return false;
    star.clear();
    star.addAround(edge, NONE);
    if (!this.moveIntoGoodRegion(vertex, edge)) return false;
    this.moves++;
    this.settle();
    return true;
  }

  /** Tries to merge the edge's origin into its destination, which moves too if it may. */
  merge(edge: Edge): boolean {
    const { store, star } = this;
    const { runs } = this.work;
    const leaving = store.origin(edge);
    const staying = store.destination(edge);
    if (!runs.isFree(leaving) && !(leaving >= runs.firstAdded && this.runsOnAlone(edge))) return false;
    star.clear();
    star.addAround(edge, staying);
    if (staying >= runs.firstAdded) {
      star.addAround(next(edge), leaving);
      if (!this.moveIntoGoodRegion(staying, edge)) return false;
    } else if (!this.isGoodAt(staying)) return false;
    collapse(store, edge);
    this.work.budget.refund();
    this.settle();
    return true;
  }

  /** Whether the edge is a subsegment whose triangles have no other one at its origin. */
  private runsOnAlone(edge: Edge): boolean {
    const { store } = this;
    if (!store.isSubsegment(edge) || store.isSubsegment(previous(edge))) return false;
    return store.twin(edge) === NONE || !store.isSubsegment(next(store.twin(edge)));
  }

  private moveIntoGoodRegion(vertex: number, near: Edge): boolean {
    const { store, star } = this;
    const spare = store.vertexCount;
    if (!this.region.placeInside(star) || !this.isGoodAt(spare)) return false;
    if (store.attributeCount > 0) {
      if (star.railFrom !== NONE) interpolateOnEdge(store, spare, star.railFrom, star.railTo);
      else interpolateInTriangle(store, spare, walk(store, near, spare, true) as Edge);
      copyAttributes(store, spare, vertex);
    }
    store.place(vertex, store.x(spare), store.y(spare));
    return true;
  }

  /** The final word: exact on orientation, and by every bound. */
  private isGoodAt(vertex: number): boolean {
    const { store, star } = this;
    const { triangle, bounds, encroachment } = this.work;
    for (let i = 0; i < star.size; i++) {
      const edge = star.rim[i];
      const a = store.origin(edge);
      const b = store.destination(edge);
      if (turn(store, a, b, vertex) <= 0) return false;
      triangle.loadCorners(a, b, vertex, store.zone(edge));
      if (bounds.flawsOf(triangle) !== 0) return false;
      if (store.isSubsegment(edge) && encroachment.wouldEncroach(vertex, a, b)) return false;
      if (store.isSubsegment(next(edge)) && encroachment.wouldEncroach(a, b, vertex)) return false;
      if (store.isSubsegment(previous(edge)) && encroachment.wouldEncroach(b, vertex, a)) return false;
    }
    return true;
  }

  /** Restores the Delaunay property. Flips only raise the smallest angle. */
  private settle(): void {
    const { star, suspects, work } = this;
    for (let i = 0; i < star.size; i++) {
      suspects.push(star.rim[i], next(star.rim[i]), previous(star.rim[i]));
      work.changed.push(star.rim[i]);
    }
    legalize(this.store, suspects, work.changed);
    work.inspectChanged();
  }
}
