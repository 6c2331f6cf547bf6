import { queueByBucket } from './queue-by-bucket.js';
import { queueByKey } from './queue-by-key.js';
import type { QueuePolicy } from './types.js';

/** In order of arrival. */
export const fifoQueue: QueuePolicy = /* @__PURE__ */ queueByBucket(1, () => 0);

/** Smallest angle first, exactly. */
export const heapQueue: QueuePolicy = /* @__PURE__ */ queueByKey((triangle) => triangle.minAngle);

const WELL_SHAPED = 39;

/** Shewchuk's 64 FIFO queues: 63 divide the angles below 39°, and the last holds the triangles that are only too large. */
export const angleBucketQueue: QueuePolicy = /* @__PURE__ */ queueByBucket(
  64,
  (triangle) => triangle.minAngle * (63 / WELL_SHAPED),
);

const STEP_BITS = 2;
const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Shortest edge first, by its binary exponent and the two bits after it. */
export const shortestEdgeQueue: QueuePolicy = /* @__PURE__ */ queueByBucket(2048 << STEP_BITS, (triangle) => {
  float.setFloat64(0, triangle.shortestEdge);
  return float.getInt32(0) >> (20 - STEP_BITS);
});
