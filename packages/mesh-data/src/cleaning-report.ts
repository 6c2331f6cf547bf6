/** What `tolerance` and `simplify` did. */
export interface CleaningReport {
  /** How many points gave way to another at a different place. */
  mergedPoints: number;
  /** The farthest that a point or a segment moved. */
  largestMove: number;
}
