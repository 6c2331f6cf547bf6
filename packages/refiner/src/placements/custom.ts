import { isCoordinate, isList, refuse } from '@meshwright/mesh-data/internal';
import { distance, type Edge, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import { Flaw } from '../bounds/flaws.js';
import { Measures } from '../bounds/measures.js';
import type { TrialCavity } from '../loop/trial-cavity.js';
import type { PlacementFunction } from '../options.js';
import { placeAtCircumcenter } from './circumcenter.js';
import type { Placer } from './placer.js';

/** How far a point must stay from every vertex. For a flaw of shape, of the shortest edge, so that edges do not shrink. */
const CLEARANCE_FOR_SHAPE = 0.99;
/** For a flaw of size, of the longest edge, so that only so many points fit before the triangles are smaller. */
const CLEARANCE_FOR_SIZE = 1 / 8;
/** The caller's own test knows best where its point is needed. */
const CLEARANCE_FOR_TEST = 1 / 64;

/** The caller's function, wherever its point will do, and otherwise the circumcenter. */
export class CustomPlacer implements Placer {
  private readonly triangle: Measures;

  constructor(
    private readonly store: Store,
    private readonly trial: TrialCavity,
    private readonly placement: PlacementFunction,
  ) {
    this.triangle = new Measures(store);
  }

  place(shortest: Edge, flaws: Flaw): Vertex {
    const { store, triangle, placement } = this;
    triangle.load(shortest);
    triangle.flawBits = flaws;
    const point = placement(triangle);
    if (point !== undefined && !isList(point)) refuse('invalid-option', 'What the placement returned', point, '[x, y]');
    if (point !== undefined && isCoordinate(point[0]) && isCoordinate(point[1])) {
      const vertex = store.spare.placeAt(point[0], point[1]);
      if (this.trial.admits(vertex, shortest) && this.isClear(vertex, this.clearanceFor(flaws))) return vertex;
    }
    return placeAtCircumcenter(store, shortest);
  }

  private clearanceFor(flaws: Flaw): number {
    const { shortestEdge, longestEdge } = this.triangle;
    if ((flaws & Flaw.OfSize) === Flaw.None) return CLEARANCE_FOR_SHAPE * shortestEdge;
    return (flaws & Flaw.Rejected ? CLEARANCE_FOR_TEST : CLEARANCE_FOR_SIZE) * longestEdge;
  }

  /** The nearest vertex is on the rim of the open cavity. */
  private isClear(vertex: Vertex, clearance: number): boolean {
    const { cavity } = this.trial;
    for (let i = 0; i < cavity.size; i++) if (distance(this.store, vertex, cavity.corner(i)) < clearance) return false;
    return true;
  }
}
