import fc from 'fast-check';
import {
  angleBucketQueue,
  fifoQueue,
  heapQueue,
  shortestEdgeQueue,
  type MeshOptions,
  type PlacementFunction,
} from 'meshwright';
import { sometimes, withoutUndefined } from './numbers.js';

export const QUEUES = { fifoQueue, heapQueue, angleBucketQueue, shortestEdgeQueue };
export const PLACEMENTS = ['circumcenter', 'off-center', 'optimal'] as const;

/** A fair one, one that crowds a corner, and one that never lets edges grow. */
const OWN_PLACEMENTS: PlacementFunction[] = [
  ({ centroid }) => centroid,
  ({ corners: [a, b, c] }) => [0, 1].map((axis) => a[axis] + (b[axis] - a[axis] + (c[axis] - a[axis])) / 9),
  ({ corners: [a, b] }) => [(a[0] + b[0]) / 2 - 0.87 * (b[1] - a[1]), (a[1] + b[1]) / 2 + 0.87 * (b[0] - a[0])],
];

const domainOptions = fc.record({
  convexHull: sometimes(3, fc.constant(true)),
  fillRule: sometimes(2, fc.constantFrom('nonzero' as const, 'evenodd' as const)),
});

const refinementOptions = fc.record({
  minAngle: fc.oneof(fc.constantFrom(undefined, 20, 30, 33, 40), fc.nat(59)),
  maxArea: sometimes(4, fc.constantFrom(16, 5, 2)),
  maxEdgeLength: sometimes(6, fc.constantFrom(7, 4, 2.5)),
  queue: sometimes(2, fc.constantFrom(...Object.values(QUEUES))),
  placement: fc.oneof(
    fc.constant(undefined),
    fc.constantFrom(...PLACEMENTS),
    fc.constantFrom('frontal' as const, ...OWN_PLACEMENTS),
  ),
  maxAngle: sometimes(8, fc.constantFrom(140, 110, 100, 90)),
  smooth: sometimes(3, fc.constantFrom(true, true, false)),
  conforming: sometimes(6, fc.constant(true)),
  keepSegments: sometimes(5, fc.constantFrom<MeshOptions['keepSegments']>('boundary', 'all', [0, 2, 3])),
  // Mostly small, to keep cases cheap. The large one lets refinement end by itself, or reach the limit of precision.
  maxSteinerPoints: fc.oneof({ weight: 15, arbitrary: fc.nat(40) }, { weight: 1, arbitrary: fc.constant(1000) }),
});

/** Size bounds suit a domain about 8 across. */
export const anyOptions: fc.Arbitrary<MeshOptions> = fc
  .tuple(domainOptions, fc.option(refinementOptions, { freq: 3 }))
  .map(([domain, refinement]) => withoutUndefined({ ...domain, ...refinement }));
