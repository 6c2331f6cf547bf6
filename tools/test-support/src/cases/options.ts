import fc from 'fast-check';
import { angleBucketQueue, fifoQueue, heapQueue, shortestEdgeQueue, type MeshOptions } from 'meshwright';
import { sometimes, withoutUndefined } from './numbers.js';

export const QUEUES = { fifoQueue, heapQueue, angleBucketQueue, shortestEdgeQueue };
export const PLACEMENTS = ['circumcenter', 'off-center', 'optimal'] as const;

const domainOptions = fc.record({
  convexHull: sometimes(3, fc.constant(true)),
  fillRule: sometimes(2, fc.constantFrom('nonzero' as const, 'evenodd' as const)),
});

const refinementOptions = fc.record({
  minAngle: fc.oneof(fc.constantFrom(undefined, 20, 30, 33, 40), fc.nat(59)),
  maxArea: sometimes(4, fc.constantFrom(16, 5, 2)),
  maxEdgeLength: sometimes(6, fc.constantFrom(7, 4, 2.5)),
  queue: fc.constantFrom(undefined, ...Object.values(QUEUES)),
  placement: fc.constantFrom(undefined, ...PLACEMENTS),
  conforming: sometimes(6, fc.constant(true)),
  keepSegments: sometimes(5, fc.constantFrom('boundary' as const, 'all' as const)),
  // Mostly small, to keep cases cheap. The large one lets refinement end by itself, or reach the limit of precision.
  maxSteinerPoints: fc.oneof({ weight: 15, arbitrary: fc.nat(40) }, { weight: 1, arbitrary: fc.constant(1000) }),
});

/** Size bounds suit a domain about 8 across. */
export const anyOptions: fc.Arbitrary<MeshOptions> = fc
  .tuple(domainOptions, fc.option(refinementOptions, { freq: 3 }))
  .map(([domain, refinement]) => withoutUndefined({ ...domain, ...refinement }));
