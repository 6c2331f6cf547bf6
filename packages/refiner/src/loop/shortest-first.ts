import { grown, int32s } from '@meshwright/mesh-data/internal';
import { type Edge, NONE, type Store } from '@meshwright/triangle-edge/internal';
import { Flaw } from '../bounds/flaws.js';
import type { Measures } from '../bounds/measures.js';
import type { BadTriangles } from './bad-triangles.js';

/** Buckets: four for each halving of the length, as in `shortestEdgeQueue`, down to below what can be refined. */
const STEP_BITS = 2;
const BUCKETS = 104 << STEP_BITS;

/** A bucket is a chain of blocks. A block holds entries of two numbers, an edge and a stamp, and last the next block. */
const BLOCK = 32;
const ENTRY = 2;
const NEXT_BLOCK = BLOCK - ENTRY;

/** A stamp holds the flaws, above them the shortest side, and above that a serial number, which may wrap round. */
const SIDE_SHIFT = 7;
const SERIAL_STEP = 4 << SIDE_SHIFT;
const SERIAL_MASK = 2 ** 30 - 1;

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * The default order, without tickets and with its entries side by side in memory, as most go stale before their turn.
 * A waiting triangle's tag is its entry's stamp.
 */
export class ShortestFirst implements BadTriangles {
  outstanding = 0;
  flaws = Flaw.None;
  /** Per bucket: where its first entry is, and where its next goes. Both are 0 until it has a block. */
  private readonly ends = int32s(2 * BUCKETS);
  private readonly lowestStep: number;
  /** No bucket before this one has an entry. */
  private lowest = BUCKETS;
  private blocks = int32s(16 * BLOCK);
  private blocksEnd = BLOCK;
  private freeBlock = 0;
  private serial = 0;

  constructor(private readonly store: Store) {
    // No edge is twice as long as the extent, unless it ends on a curve.
    this.lowestStep = stepOf(2 * store.extent) - (BUCKETS - 1);
  }

  push(edge: Edge, flaws: Flaw, triangle: Measures): void {
    const { ends } = this;
    const bucket = Math.min(Math.max(stepOf(triangle.shortestEdge) - this.lowestStep, 0), BUCKETS - 1);
    let at = ends[2 * bucket + 1];
    if (at === 0 || at % BLOCK === NEXT_BLOCK) at = this.addBlock(bucket);
    const shortest = triangle.shortestOf(edge);
    this.serial = (this.serial + SERIAL_STEP) & SERIAL_MASK;
    const stamp = this.serial | ((shortest & 3) << SIDE_SHIFT) | flaws;
    this.blocks[at] = shortest;
    this.blocks[at + 1] = stamp;
    this.store.setTag(shortest, stamp);
    ends[2 * bucket + 1] = at + ENTRY;
    if (bucket < this.lowest) this.lowest = bucket;
    this.outstanding++;
  }

  pop(): Edge {
    const { store, ends, blocks } = this;
    while (this.outstanding > 0) {
      while (ends[2 * this.lowest] === ends[2 * this.lowest + 1]) this.lowest++;
      let at = ends[2 * this.lowest];
      if (at % BLOCK === NEXT_BLOCK) at = this.leaveBlock(at);
      ends[2 * this.lowest] = at + ENTRY;
      this.outstanding--;
      const shortest = blocks[at] as Edge;
      if (store.tag(shortest) !== blocks[at + 1]) continue;
      this.flaws = blocks[at + 1] & (Flaw.OfShape | Flaw.OfSize);
      return shortest;
    }
    return NONE;
  }

  private addBlock(bucket: number): number {
    let block = this.freeBlock;
    if (block === 0) {
      block = this.blocksEnd;
      this.blocksEnd += BLOCK;
      if (block === this.blocks.length) this.blocks = grown(this.blocks, 4 * block);
    } else this.freeBlock = this.blocks[block];
    const tail = this.ends[2 * bucket + 1];
    if (tail === 0) this.ends[2 * bucket] = block;
    else this.blocks[tail] = block;
    return block;
  }

  /** Frees the block that ends here, and returns the next. */
  private leaveBlock(at: number): number {
    this.blocks[at - NEXT_BLOCK] = this.freeBlock;
    this.freeBlock = at - NEXT_BLOCK;
    return this.blocks[at];
  }
}

/** A length's binary exponent, and the bits after it. */
function stepOf(length: number): number {
  float.setFloat64(0, length);
  return float.getInt32(0) >> (20 - STEP_BITS);
}
