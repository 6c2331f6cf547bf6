import type { Cavity } from '@meshwright/cdt/internal';
import { squaredDistance, type Store, type Vertex } from '@meshwright/triangle-edge/internal';
import type { Bounds } from '../bounds/bounds.js';
import { Flaw } from '../bounds/flaws.js';
import { Measures } from '../bounds/measures.js';

/** Sizes up the triangles that a vertex would make. */
export class Survey {
  /** The sum over the misshapen ones of 1 / shortest². */
  trouble = 0.5;
  private nearestSquared = 0.5;
  private readonly triangle: Measures;

  constructor(
    private readonly store: Store,
    private readonly bounds: Bounds,
  ) {
    this.triangle = new Measures(store);
  }

  clear(): void {
    this.nearestSquared = Infinity;
    this.trouble = 0;
  }

  /** Adds the triangles on the open cavity's rim edges, from `first` on. */
  add(vertex: Vertex, cavity: Cavity, first: number): void {
    const { store, triangle, bounds } = this;
    for (let i = 0; i < cavity.size; i++) {
      const squared = squaredDistance(store, vertex, cavity.corner(i));
      if (squared < this.nearestSquared) this.nearestSquared = squared;
      if (i < first) continue;
      triangle.loadCorners(cavity.corner(i), cavity.corner(i + 1), vertex, 0);
      if (bounds.shapeFlawsOf(triangle) !== Flaw.None) this.trouble += 1 / triangle.shortestSquared;
    }
  }

  /** Rewards room around the vertex, and punishes misshapen triangles by how fine a mesh would mend them. */
  score(unitSquared: number, weightOfRoom: number): number {
    return (weightOfRoom * Math.log(this.nearestSquared / unitSquared)) / 2 - this.trouble * unitSquared;
  }
}
