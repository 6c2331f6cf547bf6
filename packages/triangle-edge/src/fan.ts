import { grown, int32s } from '@meshwright/mesh-data/internal';
import type { Edge } from './edge.js';
import type { Link } from './store.js';

/**
 * A polygon of triangles that is to become a fan around one vertex. It is one typed array, with four lanes per rim edge,
 * because V8 stores into that several times faster than into growing plain arrays.
 */
export class Fan {
  /** How many edges the rim has. */
  size = 0;
  /** Per rim edge: its corner, its link, a triangle, and a lane for the search's own use. */
  lanes = int32s(4 * 32);

  /** Counterclockwise. Corner `size` is the first again. */
  corner(i: number): number {
    return this.lanes[i << 2];
  }

  /** What is beyond the rim edge that leaves corner i. */
  link(i: number): Link {
    return this.lanes[(i << 2) | 1];
  }

  /** One of the `size - 2` old triangles or, once the fan is made, the new one on rim edge i, by that edge. */
  triangle(i: number): Edge {
    return this.lanes[(i << 2) | 2] as Edge;
  }

  grow(): void {
    this.lanes = grown(this.lanes, 4 * this.lanes.length);
  }
}
