import type { BadTriangleQueue, QueuePolicy, TriangleMeasures } from './types.js';

/** A policy that serves the smallest key first, exactly, in O(log n). NaN comes last. */
export function queueByKey(keyOf: (triangle: TriangleMeasures) => number): QueuePolicy {
  if (typeof keyOf !== 'function') throw new TypeError('queueByKey takes a function from a triangle to its key.');
  return () => new BinaryHeap(keyOf);
}

class BinaryHeap implements BadTriangleQueue {
  private readonly keyOf: (triangle: TriangleMeasures) => number;
  /** A key and an id per entry, side by side in the cache. */
  private entries = new Float64Array(64);
  private size = 0;

  constructor(keyOf: (triangle: TriangleMeasures) => number) {
    this.keyOf = keyOf;
  }

  push(id: number, triangle: TriangleMeasures): void {
    const given = this.keyOf(triangle);
    const key = given < Infinity ? given : Infinity;
    if (2 * this.size === this.entries.length) {
      const full = this.entries;
      this.entries = new Float64Array(2 * full.length);
      this.entries.set(full);
    }
    let hole = this.size++;
    for (let parent = (hole - 1) >> 1; hole > 0 && this.entries[2 * parent] > key; parent = (hole - 1) >> 1) {
      this.move(parent, hole);
      hole = parent;
    }
    this.entries[2 * hole] = key;
    this.entries[2 * hole + 1] = id;
  }

  pop(): number | undefined {
    if (this.size === 0) return undefined;
    const { entries } = this;
    const id = entries[1];
    const last = --this.size;
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && entries[2 * child + 2] < entries[2 * child]) child++;
      if (entries[2 * child] >= entries[2 * last]) break;
      this.move(child, hole);
      hole = child;
    }
    this.move(last, hole);
    return id;
  }

  private move(from: number, to: number): void {
    this.entries[2 * to] = this.entries[2 * from];
    this.entries[2 * to + 1] = this.entries[2 * from + 1];
  }
}
