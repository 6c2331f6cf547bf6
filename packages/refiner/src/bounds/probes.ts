import { distance, type Edge, firstEdge, next, type Store } from '@meshwright/triangle-edge/internal';

/** Rows of the lattice across the extent. Any disk wider than a seventieth of the extent holds one of its points. */
const LATTICE_ROWS = 100;
/** Probes along a segment as long as the extent, unless that would make more than the most in all. */
const PROBES_PER_EXTENT = 2000;
const MOST_ON_SEGMENTS = 200_000;

type Visit = (x: number, y: number, startsRow: boolean) => void;

/** Visits points all over a sealed store's domain, and more densely along its segments, but none outside. */
export function forEachProbe(store: Store, visit: Visit): void {
  for (let triangle = 0; triangle < store.triangleCount; triangle++) {
    if (store.isReal(firstEdge(triangle))) probeTriangle(store, firstEdge(triangle), visit);
  }
  const edges: Edge[] = [];
  for (let side = 0; side < store.subsegments.sideCount; side += 2) {
    if (store.subsegments.anyEdge(side) >= 0) edges.push(store.subsegments.anyEdge(side));
  }
  const lengthOf = (edge: Edge): number => distance(store, store.origin(edge), store.destination(edge));
  const total = edges.reduce((sum, edge) => sum + lengthOf(edge), 0);
  const spacing = Math.max(store.extent / PROBES_PER_EXTENT, total / MOST_ON_SEGMENTS);
  for (const edge of edges) probeEdge(store, edge, Math.ceil(lengthOf(edge) / spacing), visit);
}

/** The lattice's points in a triangle, row by row. */
function probeTriangle(store: Store, first: Edge, visit: Visit): void {
  const spacing = store.extent / LATTICE_ROWS;
  const ys = [store.y(store.origin(first)), store.y(store.destination(first)), store.y(store.apex(first))];
  const lowest = Math.ceil(Math.min(...ys) / spacing);
  const rows = Math.max(...ys) / spacing - lowest;
  for (let row = 0; row < rows; row++) {
    const y = (lowest + row) * spacing;
    let left = Infinity;
    let right = -Infinity;
    for (let k = 0, edge = first; k < 3; k++, edge = next(edge)) {
      const a = store.origin(edge);
      const b = store.destination(edge);
      if (store.y(a) > y === store.y(b) > y) continue;
      const x = store.x(a) + ((y - store.y(a)) / (store.y(b) - store.y(a))) * (store.x(b) - store.x(a));
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
    const leftmost = Math.ceil(left / spacing);
    for (let column = 0; column < right / spacing - leftmost; column++) {
      visit((leftmost + column) * spacing, y, column === 0);
    }
  }
}

function probeEdge(store: Store, edge: Edge, pieces: number, visit: Visit): void {
  const x = store.x(store.origin(edge));
  const y = store.y(store.origin(edge));
  const dx = store.x(store.destination(edge)) - x;
  const dy = store.y(store.destination(edge)) - y;
  for (let i = 1; i < pieces; i++) visit(x + (i / pieces) * dx, y + (i / pieces) * dy, i === 1);
}
