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

/**
 * For a triangle that fills an obtuse corner between two subsegments, places the spare vertex on the corner's bisector,
 * as far out as the subsegments are long. NONE for any other triangle. A point off the bisector would mostly split one
 * of them, and only leave a smaller triangle in the same corner.
 */
export function placeOnCornerBisector(store: Store, edge: Edge): Vertex {
  for (let k = 0; k < 3; k++, edge = next(edge)) {
    if (!store.isSubsegment(edge) || !store.isSubsegment(previous(edge))) continue;
    const corner = store.origin(edge);
    const a = store.destination(edge);
    const b = store.apex(edge);
    if (dot(store, corner, a, b) >= 0) continue;
    const toA = distance(store, corner, a);
    const toB = distance(store, corner, b);
    // At right angles to the line between the two directions.
    const x = (store.y(b) - store.y(corner)) / toB - (store.y(a) - store.y(corner)) / toA;
    const y = (store.x(a) - store.x(corner)) / toA - (store.x(b) - store.x(corner)) / toB;
    const out = Math.sqrt((toA * toB) / (x * x + y * y));
    return store.spare.placeAt(store.x(corner) + out * x, store.y(corner) + out * y);
  }
  return NONE;
}
