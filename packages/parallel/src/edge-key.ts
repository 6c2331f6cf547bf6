/** Two indices below this make one whole number that a double holds exactly. */
export const MOST_POINTS = 94_000_000;

/** A key for the edge from a to b. */
export function directedKey(a: number, b: number): number {
  return a * MOST_POINTS + b;
}

/** A key for the edge between a and b, whichever way it runs. */
export function edgeKey(a: number, b: number): number {
  return a < b ? directedKey(a, b) : directedKey(b, a);
}
