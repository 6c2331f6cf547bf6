import { type Edge, next, NONE, squaredDistance, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import { Flaw } from '../bounds/flaws.js';
import { isOnFront } from '../loop/front.js';
import type { Aim } from '../sizes/aim.js';
import { placeOnBisector, type Reach } from './circumcenter.js';
import type { OptimalPlacer } from './optimal.js';
import type { Placer } from './placer.js';

/** The range of the new triangle's height, in lengths of its base. An equilateral one has 0.87. */
const LOWEST = 0.6;
const HIGHEST = 1.3;
/** A perfect lattice is full of points on one circle, which only slow exact arithmetic can decide. */
const JITTER = 1e-9;
const GOLDEN_RATIO = 1.618033988749895;
const EQUILATERAL = Math.sqrt(3) / 2;

/**
 * Frontal Delaunay refinement (Rebay 1993; Engwirda 2014). The new vertex goes on the bisector of an edge of the front,
 * where it makes edges of the length aimed for, but never past the circumcenter. A triangle of the right size and the
 * wrong shape is left to the optimal placement, which can often mend it without a new vertex.
 */
export class FrontalPlacer implements Placer {
  private readonly reach: Reach = { height: Infinity, sideSquared: Infinity };

  constructor(
    private readonly store: Store,
    private readonly aim: Aim,
    private readonly optimal: OptimalPlacer,
  ) {}

  place(shortest: Edge, flaws: Flaw): Vertex {
    if ((flaws & Flaw.OfSize) === Flaw.None) return this.optimal.place(shortest, flaws);
    const { store, aim, reach } = this;
    const base = this.shortestOnFront(shortest);
    const a = store.origin(base);
    const b = store.destination(base);
    const zone = store.zone(base);
    const squaredBase = squaredDistance(store, a, b);
    const atBase = (aim.atVertex(a, zone) + aim.atVertex(b, zone)) / 2;
    reach.height = Math.min(HIGHEST, (EQUILATERAL * atBase) / Math.sqrt(squaredBase));
    const side = (atBase + aim.atVertex(placeOnBisector(store, base, reach), zone)) / 2;
    reach.height = Math.min(HIGHEST, Math.sqrt(Math.max(LOWEST * LOWEST, (side * side) / squaredBase - 0.25)));
    reach.height *= 1 + JITTER * ((base * GOLDEN_RATIO) % 1);
    return placeOnBisector(store, base, reach);
  }

  adjust(vertex: Vertex, shortest: Edge, flaws: Flaw): void {
    this.optimal.adjust(vertex, shortest, flaws);
  }

  repair(shortest: Edge): boolean {
    return this.optimal.repair(shortest);
  }

  /** The front may have moved since the triangle was queued, and then any edge will do. */
  private shortestOnFront(shortest: Edge): Edge {
    const { store } = this;
    let best = NONE;
    for (let k = 0, edge = shortest, least = Infinity; k < 3; k++, edge = next(edge)) {
      if (!isOnFront(store, edge)) continue;
      const squared = squaredDistance(store, store.origin(edge), store.destination(edge));
      if (squared >= least) continue;
      least = squared;
      best = edge;
    }
    return best === NONE ? shortest : best;
  }
}
