import { type Edge, next, NONE, type Store } from '@meshwright/triangle-edge/internal';
import { Flaw } from '../bounds/flaws.js';
import { isReason, Tag } from './tags.js';
import { Worklist } from './worklist.js';

/** Whether the edge is a subsegment, or borders a triangle that is good or has been left. */
export function isOnFront(store: Store, edge: Edge): boolean {
  return store.isSubsegment(edge) || isAccepted(store.tag(store.link(edge) as Edge));
}

function isAccepted(tag: Tag): boolean {
  return tag === Tag.Good || isReason(tag);
}

/**
 * Holds each bad triangle back until it is on the front (Rebay 1993), so that the mesh grows inward from the segments,
 * whatever the queue. Every patch of waiting triangles has a border, so none waits for ever.
 */
export class FrontalWorklist extends Worklist {
  /** Triangles whose tags have changed since the front last advanced. */
  private readonly fresh: Edge[] = [];

  override leave(edge: Edge, reason: Tag): void {
    super.leave(edge, reason);
    this.fresh.push(edge);
    this.afterInspecting();
  }

  protected override file(edge: Edge, flaws: Flaw): void {
    this.store.setTag(edge, flaws === Flaw.None ? Tag.Good : Tag.Waiting - flaws);
    this.fresh.push(edge);
  }

  protected override afterInspecting(): void {
    const { store, fresh } = this;
    while (fresh.length > 0) {
      let edge = fresh.pop() as Edge;
      const isDone = isAccepted(store.tag(edge));
      for (let k = 0; k < 3; k++, edge = next(edge)) {
        if (isDone) this.admit(store.twin(edge));
        else if (isOnFront(store, edge)) this.admit(edge);
      }
    }
  }

  /** Queues the triangle if it is waiting. */
  private admit(edge: Edge): void {
    if (edge === NONE || this.store.tag(edge) > Tag.Waiting) return;
    this.triangle.load(edge);
    this.badTriangles.push(edge, Tag.Waiting - this.store.tag(edge), this.triangle);
  }
}
