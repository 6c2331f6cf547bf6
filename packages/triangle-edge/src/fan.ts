import { grown, int32s } from '@meshwright/mesh-data/internal';
import type { Edge } from './edge.js';
import type { Link, Vertex } from './handles.js';

/** What a fan holds for each rim edge. */
export const enum Lane {
  Corner = 0,
  Link = 1,
  Triangle = 2,
  /** For the use of whoever finds the fan. */
  Scratch = 3,
  Count = 4,
}

/**
 * A polygon of triangles that is to become a fan around one vertex. It is one typed array, with four lanes per rim edge,
 * because V8 stores into that several times faster than into growing plain arrays.
 */
export class Fan {
  /** How many edges the rim has. */
  size = 0;
  lanes = int32s(Lane.Count * 32);

  /** Counterclockwise. Corner `size` is the first again. */
  corner(i: number): Vertex {
    return this.lanes[(i << 2) | Lane.Corner];
  }

  /** What is beyond the rim edge that leaves corner i. */
  link(i: number): Link {
    return this.lanes[(i << 2) | Lane.Link];
  }

  /** One of the `size - 2` old triangles or, once the fan is made, the new one on rim edge i, by that edge. */
  triangle(i: number): Edge {
    return this.lanes[(i << 2) | Lane.Triangle] as Edge;
  }

  grow(): void {
    this.lanes = grown(this.lanes, 4 * this.lanes.length);
  }
}
