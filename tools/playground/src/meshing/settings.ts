import type { MeshOptions, Placement } from 'meshwright';

/** By the names that Meshwright exports them under. */
export const QUEUE_LABELS = {
  shortestEdgeQueue: 'Shortest edge',
  angleBucketQueue: 'Angle buckets',
  heapQueue: 'Smallest angle',
  fifoQueue: 'Arrival (FIFO)',
};

export type QueueName = keyof typeof QUEUE_LABELS;
export type Stage = 'delaunay' | 'segments' | 'carved' | 'refined';

type PlainOption = 'minAngle' | 'maxArea' | 'conforming' | 'convexHull' | 'maxSteinerPoints';

/** `MeshOptions` as data that can be sent to a worker. */
export interface Settings extends Pick<MeshOptions, PlainOption> {
  queue: QueueName;
  placement?: Placement;
}
