import type { BadTriangleQueue, QueuePolicy, TriangleMeasures } from './types.js';

const MOST_BUCKETS = 65_536;
const END = -1;
/** Buckets kept ready below the first one used, as adding them later copies the rest. */
const HEADROOM = 8;

/**
 * A policy of `count` FIFO queues that serves the lowest non-empty one, in O(1).
 * Bucket numbers are rounded down and clamped to the range; NaN comes last.
 */
export function queueByBucket(count: number, bucketOf: (triangle: TriangleMeasures) => number): QueuePolicy {
  if (!Number.isInteger(count) || count < 1 || count > MOST_BUCKETS) {
    throw new RangeError(`The bucket count is ${String(count)}; it must be an integer from 1 to ${MOST_BUCKETS}.`);
  }
  if (typeof bucketOf !== 'function') {
    throw new TypeError('queueByBucket takes a function from a triangle to its bucket.');
  }
  return () => new Buckets(count, bucketOf);
}

/** Linked lists in one pool of nodes. */
class Buckets implements BadTriangleQueue {
  private readonly lastBucket: number;
  private readonly bucketOf: (triangle: TriangleMeasures) => number;
  /** The first and last node of each bucket from `offset` on. Only the span in use is kept, so a queue is cheap to make. */
  private ends: number[] = [];
  private offset = 0;
  /** No bucket before this position in `ends` has a node. */
  private lowest = 0;
  /** An id and the next node, per node. */
  private nodes = new Int32Array(16);
  private used = 0;
  private free = END;

  constructor(count: number, bucketOf: (triangle: TriangleMeasures) => number) {
    this.lastBucket = count - 1;
    this.bucketOf = bucketOf;
  }

  push(id: number, triangle: TriangleMeasures): void {
    const given = this.bucketOf(triangle);
    const bucket = given < this.lastBucket ? (given > 0 ? given | 0 : 0) : this.lastBucket;
    if (bucket < this.offset || 2 * (bucket - this.offset) >= this.ends.length) this.widenTo(bucket);
    const at = 2 * (bucket - this.offset);
    const node = this.takeNode();
    const { nodes, ends } = this;
    nodes[node] = id;
    nodes[node + 1] = END;
    if (ends[at] === END) ends[at] = node;
    else nodes[ends[at + 1] + 1] = node;
    ends[at + 1] = node;
    if (at < this.lowest) this.lowest = at;
  }

  pop(): number | undefined {
    const { nodes, ends } = this;
    let at = this.lowest;
    while (at < ends.length && ends[at] === END) at += 2;
    this.lowest = at;
    if (at === ends.length) return undefined;
    const node = ends[at];
    ends[at] = nodes[node + 1];
    nodes[node + 1] = this.free;
    this.free = node;
    return nodes[node];
  }

  private takeNode(): number {
    const node = this.free;
    if (node !== END) {
      this.free = this.nodes[node + 1];
      return node;
    }
    if (this.used === this.nodes.length) {
      const full = this.nodes;
      this.nodes = new Int32Array(8 * full.length);
      this.nodes.set(full);
    }
    return (this.used += 2) - 2;
  }

  private widenTo(bucket: number): void {
    if (this.ends.length === 0) this.offset = Math.max(0, bucket - HEADROOM);
    if (bucket < this.offset) {
      const added: number[] = [];
      for (; this.offset > bucket; this.offset--) added.push(END, END);
      this.ends = added.concat(this.ends);
    }
    while (2 * (bucket - this.offset) >= this.ends.length) this.ends.push(END, END);
  }
}
