export { angleBucketQueue, fifoQueue, heapQueue, shortestEdgeQueue } from './policies.js';
export { queueByBucket } from './queue-by-bucket.js';
export { queueByKey } from './queue-by-key.js';
export type { BadTriangleQueue, QueuePolicy, TriangleFlaw, TriangleMeasures } from './types.js';
