import {
  angleBucketQueue,
  fifoQueue,
  heapQueue,
  queueByBucket,
  queueByKey,
  shortestEdgeQueue,
} from '@meshwright/queue';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function served(policy, measure, values) {
  const queue = policy();
  values.forEach((value, id) => queue.push(id, { [measure]: value }));
  const order = values.map(() => values[queue.pop()]);
  expect(queue.pop()).toBeUndefined();
  return order;
}

test('fifoQueue serves by arrival, and reads no measure', () => {
  expect(served(fifoQueue, 'unread', [3, 1, 2])).toEqual([3, 1, 2]);
});

test('heapQueue serves the smallest angle, exactly', () => {
  expect(served(heapQueue, 'minAngle', [10.001, 50, 10, 0])).toEqual([0, 10, 10.001, 50]);
});

test('angleBucketQueue serves the worst queue in arrival order, and all well-shaped triangles last', () => {
  expect(served(angleBucketQueue, 'minAngle', [60, 40, 10.1, 10, 38, 0])).toEqual([0, 10.1, 10, 38, 60, 40]);
});

test('shortestEdgeQueue orders lengths of any magnitude', () => {
  expect(served(shortestEdgeQueue, 'shortestEdge', [1.01, 1e40, 1, 1e-70, 0.4, 0])).toEqual([
    0, 1e-70, 0.4, 1.01, 1, 1e40,
  ]);
});

test.each([
  ['queueByKey', queueByKey(({ area }) => area), false],
  ['queueByBucket', queueByBucket(20, ({ area }) => area), true],
])('%s agrees with a sorted list under any mix of pushes and pops', (_, policy, isStable) => {
  const steps = fc.array(fc.option(fc.integer({ min: 0, max: 19 }), { freq: 3 }), { maxLength: 300, size: 'max' });
  const property = fc.property(steps, (keys) => {
    const queue = policy();
    const waiting = [];
    keys.forEach((key, id) => {
      if (key !== null) {
        queue.push(id, { area: key });
        waiting.push(id);
        return;
      }
      waiting.sort((a, b) => keys[a] - keys[b]);
      const popped = queue.pop();
      expect(isStable ? popped : keys[popped]).toBe(isStable ? waiting[0] : keys[waiting[0]]);
      expect(waiting.splice(waiting.indexOf(popped), 1)[0]).toBe(popped);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('keys out of range lose no triangle', () => {
  const values = [NaN, 99, 1.5, -5];
  expect(
    served(
      queueByBucket(4, ({ area }) => area),
      'area',
      values,
    ),
  ).toEqual([-5, 1.5, NaN, 99]);
  expect(
    served(
      queueByKey(({ area }) => area),
      'area',
      values,
    ),
  ).toEqual([-5, 1.5, 99, NaN]);
});

test('the builders refuse bad arguments', () => {
  expect(() => queueByBucket(0, () => 0)).toThrow(RangeError);
  expect(() => queueByBucket(4)).toThrow(TypeError);
  expect(() => queueByKey('area')).toThrow(TypeError);
});
