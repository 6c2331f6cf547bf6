const MOST_STEPS = 64;
/** Of the first interval. */
const LEAST_WIDTH = 2 ** -50;

/** Where a continuous function is zero, between two arguments at which its signs differ: the Illinois method. */
export function findZero(f: (x: number) => number, a: number, b: number): number {
  const leastWidth = LEAST_WIDTH * Math.abs(b - a);
  let [atA, atB] = [f(a), f(b)];
  for (let step = 0; step < MOST_STEPS && atB !== 0 && Math.abs(b - a) > leastWidth; step++) {
    const secant = b - (atB * (b - a)) / (atB - atA);
    const x = secant >= Math.min(a, b) && secant <= Math.max(a, b) ? secant : (a + b) / 2;
    if (x === b) break;
    const atX = f(x);
    if (atX > 0 === atB > 0) atA /= 2;
    else [a, atA] = [b, atB];
    [b, atB] = [x, atX];
  }
  return b;
}
