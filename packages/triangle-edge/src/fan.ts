import { grown, int32s } from '@meshwright/mesh-data/internal';
import { type Edge, Slot } from './edge.js';
import type { Link, Vertex } from './handles.js';
import type { Store } from './store.js';

/** What a fan holds for each rim edge. */
export const enum Lane {
  Corner = 0,
  Link = 1,
  Triangle = 2,
  /** For the use of whoever finds the fan. */
  Scratch = 3,
  Count = 4,
}

/**
 * A polygon of triangles that is to become a fan around one vertex. It is one typed array, with four lanes per rim edge,
 * because V8 stores into that several times faster than into growing plain arrays.
 */
export class Fan {
  /** How many edges the rim has. */
  size = 0;
  lanes = int32s(Lane.Count * 32);

  /** Counterclockwise. Corner `size` is the first again. */
  corner(i: number): Vertex {
    return this.lanes[(i << 2) | Lane.Corner];
  }

  /** What is beyond the rim edge that leaves corner i. */
  link(i: number): Link {
    return this.lanes[(i << 2) | Lane.Link];
  }

  /** One of the `size - 2` old triangles or, once the fan is made, the new one on rim edge i, by that edge. */
  triangle(i: number): Edge {
    return this.lanes[(i << 2) | Lane.Triangle] as Edge;
  }

  grow(): void {
    this.lanes = grown(this.lanes, 4 * this.lanes.length);
  }
}

/** Makes the fan around `hub`, out of its old triangles and two new ones. A hot loop, so it addresses slots directly. */
export function makeFan(store: Store, hub: Vertex, fan: Fan): void {
  const { size, lanes } = fan;
  if (store.isWatched) touchFan(store, hub, fan);
  const end = size * Lane.Count;
  lanes[end - 2 * Lane.Count + Lane.Triangle] = store.addTriangle();
  let last: number = (lanes[end - Lane.Count + Lane.Triangle] = store.addTriangle());
  const { slots, edgeFrom } = store;
  const zone = slots[lanes[Lane.Triangle] | Slot.Zone];
  for (let at = 0, corner = lanes[Lane.Corner]; at < end; at += Lane.Count) {
    const rim = (lanes[at | Lane.Triangle] &= ~3) as Edge;
    const inward = rim | 1;
    const outward = rim | 2;
    const link = lanes[at | Lane.Link];
    if (corner >= 0) edgeFrom[corner] = rim;
    slots[rim] = corner;
    slots[inward] = corner = lanes[at + Lane.Count];
    slots[outward] = hub;
    slots[rim | Slot.Zone] = zone;
    slots[rim | Slot.Tag] = 0;
    slots[rim | Slot.Link] = link;
    if (link >= 0) slots[link | Slot.Link] = rim;
    else store.subsegments.setEdge(~link, rim);
    slots[outward | Slot.Link] = last | 1;
    slots[last | 1 | Slot.Link] = outward;
    last = rim;
  }
  edgeFrom[hub] = last | 2;
}

function touchFan(store: Store, hub: Vertex, fan: Fan): void {
  const { undo } = store;
  for (let i = 0; i < fan.size - 2; i++) store.touch(fan.triangle(i));
  if (undo === undefined) return;
  undo.save(store, 'edgeFrom', hub, 1);
  for (let i = 0; i < fan.size; i++) {
    if (fan.corner(i) >= 0) undo.save(store, 'edgeFrom', fan.corner(i), 1);
    if (fan.link(i) >= 0) undo.save(store, 'slots', fan.link(i) | Slot.Link, 1);
  }
}
