const NOT_QUEUED = -1;
/** Of a single-precision number's bits, these are dropped: errors within 3% of each other share a bucket. */
const DROPPED_BITS = 18;
const single = new Float32Array(1);
const bitsOfSingle = new Int32Array(single.buffer);

/**
 * Triangles by their error, largest first, in constant time each. Within a bucket the newest comes first, which keeps
 * the work in one part of the raster and of memory.
 */
export class WorstFirst {
  /** How many entries there are, stale ones included. */
  size = 0;
  private readonly buckets: (number[] | undefined)[] = new Array(1 << (31 - DROPPED_BITS)).fill(undefined);
  /** Per triangle. An entry in any other bucket is stale. */
  private bucketOf = new Int16Array(0);
  private top = NOT_QUEUED;

  /** Queues a triangle, in place of any earlier one of that id. */
  push(triangle: number, error: number): void {
    if (triangle >= this.bucketOf.length) {
      const longer = new Int16Array(2 * triangle + 2).fill(NOT_QUEUED);
      longer.set(this.bucketOf);
      this.bucketOf = longer;
    }
    single[0] = error;
    const bucket = bitsOfSingle[0] >> DROPPED_BITS;
    this.bucketOf[triangle] = bucket;
    (this.buckets[bucket] ??= []).push(triangle);
    this.size++;
    if (bucket > this.top) this.top = bucket;
  }

  remove(triangle: number): void {
    if (triangle < this.bucketOf.length) this.bucketOf[triangle] = NOT_QUEUED;
  }

  /** The next triangle, or -1. */
  pop(): number {
    for (; this.top >= 0; this.top--) {
      const bucket = this.buckets[this.top];
      while (bucket !== undefined && bucket.length > 0) {
        const triangle = bucket.pop() as number;
        this.size--;
        if (this.bucketOf[triangle] !== this.top) continue;
        this.bucketOf[triangle] = NOT_QUEUED;
        return triangle;
      }
    }
    return NOT_QUEUED;
  }
}
