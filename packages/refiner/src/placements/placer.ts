import type { Edge, Vertex } from '@meshwright/triangle-edge/internal';
import type { Flaw } from '../bounds/flaws.js';

/** A placement: the interchangeable part of the refiner that decides where vertices go. */
export interface Placer {
  /** Returns the spare vertex, placed in the circumcircle of the bad triangle on this shortest edge. */
  place(shortest: Edge, flaws: Flaw): Vertex;
  /** May move that vertex, once its cavity is open and nothing is in its way, to a place where the same holds. */
  adjust?(vertex: Vertex, shortest: Edge, flaws: Flaw): void;
  /** Tries to mend the skinny triangle on this shortest edge without a new vertex. */
  repair?(shortest: Edge): boolean;
  /** How far along a subsegment to split it for the angle bound, where no shell decides. The default is half way. */
  splitFraction?(subsegment: Edge): number;
  /** Removes vertices that the finished mesh does not need. */
  thin?(): void;
}
