/** Joins directed edges end to end, as lists of points. A closed chain ends with its first point. */
export function chains(edges: readonly (readonly [from: number, to: number])[]): number[][] {
  const targets = new Map<number, number[]>();
  /** How many more edges leave each point than reach it. */
  const surplus = new Map<number, number>();
  for (const [from, to] of edges) {
    if (!targets.has(from)) targets.set(from, []);
    targets.get(from)?.push(to);
    surplus.set(from, (surplus.get(from) ?? 0) + 1);
    surplus.set(to, (surplus.get(to) ?? 0) - 1);
  }
  const follow = (start: number): number[] => {
    const chain = [start];
    for (let next = targets.get(start)?.pop(); next !== undefined; next = targets.get(next)?.pop()) chain.push(next);
    return chain;
  };
  // The open ones come first, so that none is begun in its middle.
  const open = [...surplus].flatMap(([point, count]) => Array.from({ length: count }, () => follow(point)));
  const closed = edges.map(([from]) => follow(from)).filter((chain) => chain.length > 1);
  return open.concat(closed);
}
