import { type CuspGuard, legalize, turn } from '@meshwright/cdt/internal';
import {
  collapse,
  type Edge,
  firstEdge,
  interpolateOnEdge,
  next,
  NONE,
  previous,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import type { Bounds } from '../bounds/bounds.js';
import type { Encroachment } from '../bounds/encroachment.js';
import { Flaw } from '../bounds/flaws.js';
import { Measures } from '../bounds/measures.js';
import type { Budget } from '../ending/budget.js';
import type { Runs } from '../features/runs.js';
import type { Worklist } from '../loop/worklist.js';
import { Petal } from '../placements/petal.js';
import type { Surface } from '../spatial/surface.js';
import { GoodRegion } from './good-region.js';
import { Star } from './star.js';

/** Moves cost no budget, so they have a limit of their own. It is far above what is ever used. */
const MOST_MOVES_PER_VERTEX = 8;

/** A vertex with more triangles is not moved, and one that would have more than the second is not merged into. */
const MOST_TRIANGLES = 18;
const MOST_AFTER_MERGE = 8;

/** Moves and merges refinement's own vertices, only ever so that all their triangles are good. */
export class Relocator {
  private readonly star: Star;
  private readonly region: GoodRegion;
  private readonly triangle: Measures;
  private readonly suspects: Edge[] = [];
  private moves = 0;

  constructor(
    private readonly store: Store,
    private readonly bounds: Bounds,
    private readonly encroachment: Encroachment,
    private readonly worklist: Worklist,
    private readonly budget: Budget,
    private readonly runs: Runs,
    private readonly surface: Surface | undefined,
    private readonly cusps: CuspGuard | undefined,
  ) {
    this.star = new Star(store, MOST_TRIANGLES);
    this.region = new GoodRegion(store, new Petal(bounds.workingAngle), bounds.maxAngle);
    this.triangle = new Measures(store);
  }

  /** Tries to move the edge's origin: anywhere if it is free, or else along its run. */
  move(edge: Edge): boolean {
    const { store, star } = this;
    const vertex = store.origin(edge);
    if (!this.runs.isAdded(vertex) || this.moves > MOST_MOVES_PER_VERTEX * store.vertexCount) return false;
    star.clear();
    star.addAround(edge, NONE);
    if (!this.moveIntoGoodRegion(vertex)) return false;
    this.moves++;
    this.settle();
    return true;
  }

  /** Tries each triangle's shortest edge, as a longer one hardly ever merges. */
  mergeAll(): void {
    const { store, runs, budget, triangle } = this;
    for (let index = 0; index < store.triangleCount && budget.isWanted(0); index++) {
      if (!store.isReal(firstEdge(index))) continue;
      triangle.load(firstEdge(index));
      const shortest = triangle.shortestOf(firstEdge(index));
      const twin = store.twin(shortest);
      if (twin !== NONE && twin < shortest && this.isShortest(twin)) continue;
      const isOriginFree = runs.isFree(store.origin(shortest));
      if (isOriginFree || twin === NONE) this.merge(shortest);
      else if (!this.merge(twin) && store.isSubsegment(shortest)) this.merge(shortest);
    }
  }

  private isShortest(edge: Edge): boolean {
    this.triangle.load(edge);
    return this.triangle.shortestOf(edge) === edge;
  }

  /** Tries to merge the edge's origin into its destination, which moves too if it may. */
  private merge(edge: Edge): boolean {
    const { store, star, runs } = this;
    const leaving = store.origin(edge);
    const staying = store.destination(edge);
    // A free vertex hardly ever merges into one of the input's, which cannot move to meet it.
    const mayLeave = runs.isFree(leaving) ? runs.isAdded(staying) : runs.isAdded(leaving) && this.runsOnAlone(edge);
    if (!mayLeave) return false;
    star.clear();
    star.addAround(edge, staying);
    if (runs.isAdded(staying)) {
      star.addAround(next(edge), leaving);
      if (star.size > MOST_AFTER_MERGE || !this.moveIntoGoodRegion(staying)) return false;
    } else if (star.isCrowded || !this.isGoodAt(staying)) return false;
    collapse(store, edge);
    this.budget.refund();
    this.settle();
    return true;
  }

  /** Whether the edge is a subsegment whose triangles have no other one at its origin. */
  private runsOnAlone(edge: Edge): boolean {
    const { store } = this;
    if (!store.isSubsegment(edge) || store.isSubsegment(previous(edge))) return false;
    return store.twin(edge) === NONE || !store.isSubsegment(next(store.twin(edge)));
  }

  private moveIntoGoodRegion(vertex: Vertex): boolean {
    const { store, star } = this;
    const goal = star.isCrowded ? NONE : this.region.placeInside(star);
    if (goal === NONE || !this.isGoodAt(goal)) return false;
    store.place(vertex, store.x(goal), store.y(goal));
    if (star.railFrom === NONE) this.surface?.lift(vertex, vertex);
    else interpolateOnEdge(store, vertex, star.railFrom, star.railTo);
    return true;
  }

  /** The final word: exact on orientation, and by every bound. */
  private isGoodAt(vertex: Vertex): boolean {
    const { store, star, triangle, bounds, encroachment } = this;
    if (star.railFrom !== NONE && this.cusps?.isPinned(star.railSide)) return false;
    for (let i = 0; i < star.size; i++) {
      const edge = star.rim[i];
      const a = store.origin(edge);
      const b = store.destination(edge);
      if (turn(store, a, b, vertex) <= 0) return false;
      triangle.loadCorners(a, b, vertex, store.zone(edge));
      if (bounds.flawsOf(triangle) !== Flaw.None) return false;
      if (store.isSubsegment(edge) && encroachment.wouldEncroach(vertex, a, b)) return false;
      if (store.isSubsegment(next(edge)) && encroachment.wouldEncroach(a, b, vertex)) return false;
      if (store.isSubsegment(previous(edge)) && encroachment.wouldEncroach(b, vertex, a)) return false;
    }
    return true;
  }

  /** Restores the Delaunay property. Flips only raise the smallest angle. */
  private settle(): void {
    const { star, suspects, worklist } = this;
    for (let i = 0; i < star.size; i++) {
      suspects.push(star.rim[i], next(star.rim[i]), previous(star.rim[i]));
      worklist.changed.push(star.rim[i]);
    }
    legalize(this.store, suspects, worklist.changed);
    worklist.inspectChanged();
  }
}
