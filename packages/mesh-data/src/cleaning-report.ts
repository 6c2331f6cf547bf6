/** What `tolerance` and `simplify` did. */
export interface CleaningReport {
  /** How many points gave way to another at a different place. */
  mergedPoints: number;
  /** How many points were added, mostly where segments cross. */
  addedPoints: number;
  /** How many of the input's vertices `simplify` took out. */
  removedPoints: number;
  /** The farthest that a point or a segment moved. Where both options moved it, their moves are summed. */
  largestMove: number;
}
