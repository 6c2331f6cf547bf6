import { locate, orientation } from 'meshwright';

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The corners of a short way across the floor, or undefined if there is none. */
export function findPath(floor, start, goal) {
  const gates = findGates(floor, start, goal);
  return gates && pullTight(start, [...gates, { left: goal, right: goal }]);
}

/** A* from triangle to triangle. Returns the edges that the way passes through. */
function findGates({ triangulation, walkable }, start, goal) {
  const [first, last] = [start, goal].map((position) => locate(triangulation, ...position));
  if (first === undefined || last === undefined) return undefined;
  const open = [{ entry: first, at: start, cost: 0, gates: [] }];
  const done = new Set();
  while (open.length > 0) {
    open.sort((a, b) => b.cost + distance(b.at, goal) - a.cost - distance(a.at, goal));
    const { entry, at, cost, gates } = open.pop();
    const id = triangulation.triangleId(entry);
    if (id === triangulation.triangleId(last)) return gates;
    if (done.has(id)) continue;
    done.add(id);
    for (const exit of [entry, triangulation.next(entry), triangulation.previous(entry)]) {
      const twin = triangulation.twin(exit);
      if (twin === undefined || !walkable.has(triangulation.triangleId(twin))) continue;
      const [right, left] = [exit, twin].map((edge) => triangulation.position(triangulation.origin(edge)));
      const step = nearestBetween(left, right, at);
      open.push({ entry: twin, at: step, cost: cost + distance(at, step), gates: [...gates, { left, right }] });
    }
  }
  return undefined;
}

function nearestBetween([ax, ay], [bx, by], [x, y]) {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
  const share = Math.min(1, Math.max(0, along));
  return [ax + share * (bx - ax), ay + share * (by - ay)];
}

/** The funnel algorithm: narrows the view through the gates, and turns a corner where its two sides cross. */
function pullTight(start, gates) {
  const path = [start];
  for (let first = 0; first < gates.length;) {
    const apex = path.at(-1);
    const turn = (a, b) => orientation(...apex, ...a, ...b);
    let [left, right] = [first, first];
    let corner;
    for (let i = first + 1; i < gates.length && !corner; i++) {
      if (turn(gates[left].left, gates[i].right) > 0) corner = [left, gates[left].left];
      else if (turn(gates[right].right, gates[i].left) < 0) corner = [right, gates[right].right];
      if (turn(gates[left].left, gates[i].left) <= 0) left = i;
      if (turn(gates[right].right, gates[i].right) >= 0) right = i;
    }
    corner ??= [gates.length - 1, gates.at(-1).left];
    path.push(corner[1]);
    first = corner[0] + 1;
  }
  return path;
}
