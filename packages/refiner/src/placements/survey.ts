import type { Cavity } from '@meshwright/cdt/internal';
import { float64s, grown } from '@meshwright/mesh-data/internal';
import type { Edge, Store } from '@meshwright/triangle-edge/internal';
import type { Bounds } from '../bounds/bounds.js';

/** A rim edge: x and y of its start, and then of its end. */
const RIM_EDGE = 4;
/** A squared distance beyond which more room is no gain. */
const FAR = 100;

/**
 * Sizes up places for a vertex by the triangles that each would make with one rim: that of a place nearby. Finding each
 * one's own cavity takes far longer, and gives no smaller meshes. Its frame has one edge from (0, 0) to (1, 0).
 */
export class Survey {
  private rim = float64s(16 * RIM_EDGE);
  private rimEnd = 0;
  private base = 0 as Edge;

  constructor(
    private readonly store: Store,
    private readonly bounds: Bounds,
  ) {}

  begin(base: Edge): void {
    this.base = base;
    this.rimEnd = 0;
  }

  /** Adds the open cavity's rim edges, from `first` on. */
  addRim(cavity: Cavity, first: number): void {
    const { store, base } = this;
    const rim = (this.rim = grown(this.rim, this.rimEnd + RIM_EDGE * cavity.size));
    const x = store.x(store.origin(base));
    const y = store.y(store.origin(base));
    const dx = store.x(store.destination(base)) - x;
    const dy = store.y(store.destination(base)) - y;
    const scale = 1 / (dx * dx + dy * dy);
    for (let i = 2 * first + 1; i <= 2 * cavity.size; i++) {
      const cornerX = store.x(cavity.corner(i >> 1)) - x;
      const cornerY = store.y(cavity.corner(i >> 1)) - y;
      rim[this.rimEnd++] = (cornerX * dx + cornerY * dy) * scale;
      rim[this.rimEnd++] = (cornerY * dx - cornerX * dy) * scale;
    }
  }

  /**
   * Which of the places, given as x and y of each, is best. It rewards room around the vertex by the logarithm of its
   * squared radius, times `weightOfRoom`, and punishes each misshapen triangle by how fine a mesh would mend it.
   */
  bestOf(places: Float64Array, weightOfRoom: number): number {
    const { rim, rimEnd } = this;
    const { squaredSine, squaredCosine, limitsMaxAngle } = this.bounds;
    let best = 0;
    let bestScore = -Infinity;
    for (let place = 0; place < places.length; place += 2) {
      let nearest = FAR;
      let trouble = 0;
      for (let at = 0; at < rimEnd; at += RIM_EDGE) {
        const ax = rim[at] - places[place];
        const ay = rim[at + 1] - places[place + 1];
        const bx = rim[at + 2] - places[place];
        const by = rim[at + 3] - places[place + 1];
        const a = ax * ax + ay * ay;
        const b = bx * bx + by * by;
        const c = a + b - 2 * (ax * bx + ay * by);
        const spoke = lesser(a, b);
        const shortest = lesser(spoke, c);
        const doubleArea = ax * by - ay * bx;
        let isMisshapen = +(doubleArea * Math.abs(doubleArea) * shortest < squaredSine * a * b * c);
        if (limitsMaxAngle) isMisshapen |= +isBlunt(a, b, c, squaredCosine);
        trouble += isMisshapen / shortest;
        nearest = lesser(nearest, spoke);
      }
      const score = weightOfRoom * Math.log(nearest) - trouble;
      if (!(score > bestScore)) continue;
      bestScore = score;
      best = place >> 1;
    }
    return best;
  }
}

/** Without a branch, as no processor could predict it. */
function lesser(one: number, other: number): number {
  return (one + other - Math.abs(one - other)) / 2;
}

/** By the squared lengths of a triangle's edges. */
function isBlunt(a: number, b: number, c: number, squaredCosine: number): boolean {
  const longest = Math.max(a, b, c);
  const excess = 2 * longest - (a + b + c);
  return excess > 0 && excess * excess * longest > 4 * squaredCosine * a * b * c;
}
