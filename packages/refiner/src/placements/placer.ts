import type { Edge } from '@meshwright/triangle-edge/internal';

/** A placement: the interchangeable part of the refiner that decides where vertices go. */
export interface Placer {
  /** Tries to mend the skinny triangle on this shortest edge without a new vertex. */
  repair(shortest: Edge): boolean;
  /** Puts the spare vertex in the circumcircle of the bad triangle on this shortest edge. */
  place(shortest: Edge, flaws: number): void;
  /** How far along a subsegment to split it, where no shell decides. */
  splitFraction(subsegment: Edge): number;
  /** Called once the bounds are met as far as they can be. */
  finish(): void;
}
