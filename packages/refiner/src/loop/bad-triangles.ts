import type { Edge } from '@meshwright/triangle-edge/internal';
import type { Flaw } from '../bounds/flaws.js';
import type { Measures } from '../bounds/measures.js';

/** The bad-triangle queue. It gives each waiting triangle a positive tag, by which it knows those that are gone. */
export interface BadTriangles {
  /** Entries, stale ones included. */
  readonly outstanding: number;
  /** The flaws of the triangle last popped. */
  readonly flaws: Flaw;
  /** The edge's triangle is loaded. */
  push(edge: Edge, flaws: Flaw, triangle: Measures): void;
  /** The shortest edge of the next triangle that is still there, or NONE. */
  pop(): Edge;
}
