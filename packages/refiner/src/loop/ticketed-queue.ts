import { MeshError } from '@meshwright/mesh-data';
import { grown, int32s, refuse, show } from '@meshwright/mesh-data/internal';
import type { BadTriangleQueue, QueuePolicy } from '@meshwright/queue';
import { type Edge, NONE, type Store } from '@meshwright/triangle-edge/internal';
import { Flaw } from '../bounds/flaws.js';
import type { Measures } from '../bounds/measures.js';
import type { BadTriangles } from './bad-triangles.js';

/**
 * The caller's queue, behind tickets. A waiting triangle's tag is its ticket plus one, so a ticket whose triangle has
 * since been replaced is known to be stale.
 */
export class TicketedQueue implements BadTriangles {
  outstanding = 0;
  flaws = Flaw.None;
  private readonly store: Store;
  private readonly queue: BadTriangleQueue;
  /** Per ticket: the shortest edge and the flaws or, if the ticket is not in use, the next such ticket and 0. */
  private tickets = int32s(128);
  private issued = 0;
  private firstUnused: number = NONE;

  constructor(store: Store, policy: QueuePolicy) {
    this.store = store;
    this.queue = policy();
    if (typeof this.queue?.push !== 'function' || typeof this.queue.pop !== 'function') {
      refuse('invalid-queue', 'What the queue policy returned', this.queue, 'an object with push and pop');
    }
  }

  push(edge: Edge, flaws: Flaw, triangle: Measures): void {
    const shortest = triangle.shortestOf(edge);
    let ticket = this.firstUnused;
    if (ticket >= 0) this.firstUnused = this.tickets[2 * ticket];
    else if (2 * (ticket = this.issued++) === this.tickets.length) this.tickets = grown(this.tickets, 16 * ticket);
    this.tickets[2 * ticket] = shortest;
    this.tickets[2 * ticket + 1] = flaws;
    this.store.setTag(shortest, ticket + 1);
    this.outstanding++;
    triangle.flawBits = flaws;
    this.queue.push(ticket, triangle);
  }

  pop(): Edge {
    const { store, tickets } = this;
    while (this.outstanding > 0) {
      const id = this.queue.pop();
      if (typeof id !== 'number' || (id | 0) !== id || id < 0 || id >= this.issued || tickets[2 * id + 1] === 0) {
        throw this.queueError(id);
      }
      const shortest = tickets[2 * id] as Edge;
      this.flaws = tickets[2 * id + 1];
      tickets[2 * id] = this.firstUnused;
      tickets[2 * id + 1] = 0;
      this.firstUnused = id | 0;
      this.outstanding--;
      if (store.tag(shortest) === id + 1) return shortest;
    }
    return NONE;
  }

  private queueError(id: unknown): MeshError {
    const problem =
      id === undefined
        ? `ran empty with ${this.outstanding} ids still to return`
        : `returned ${show(id)}, which it was never given or had already returned`;
    return new MeshError('invalid-queue', `The queue ${problem}; pop must return each pushed id once.`);
  }
}
