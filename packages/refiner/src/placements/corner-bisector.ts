import {
  distance,
  dot,
  type Edge,
  next,
  NONE,
  previous,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';

/** The edge that leaves an obtuse corner between two of this triangle's edges that are subsegments, or NONE. */
export function obtuseCornerOf(store: Store, edge: Edge): Edge {
  for (let k = 0; k < 3; k++, edge = next(edge)) {
    if (!store.isSubsegment(edge) || !store.isSubsegment(previous(edge))) continue;
    if (dot(store, store.origin(edge), store.destination(edge), store.apex(edge)) < 0) return edge;
  }
  return NONE;
}

/**
 * Places the spare vertex on the bisector of such a corner, as far out as the subsegments are long. A point off the
 * bisector would mostly split one of them, and only leave a smaller triangle in the same corner.
 */
export function placeOnCornerBisector(store: Store, edge: Edge): Vertex {
  const corner = store.origin(edge);
  const a = store.destination(edge);
  const b = store.apex(edge);
  const toA = distance(store, corner, a);
  const toB = distance(store, corner, b);
  // At right angles to the line between the two directions.
  const x = (store.y(b) - store.y(corner)) / toB - (store.y(a) - store.y(corner)) / toA;
  const y = (store.x(a) - store.x(corner)) / toA - (store.x(b) - store.x(corner)) / toB;
  const out = Math.sqrt((toA * toB) / (x * x + y * y));
  return store.spare.placeAt(store.x(corner) + out * x, store.y(corner) + out * y);
}
