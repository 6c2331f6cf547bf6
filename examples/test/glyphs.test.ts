import { edgeList, statistics, validate } from 'meshwright';
import { expect, test } from 'vitest';

test('glyphs keep their counters, stand upright, and face the viewer', async () => {
  const { flag, word } = await import('../glyphs.js');
  expect(validate(word)).toEqual([]);
  expect(statistics(word).minAngle).toBeGreaterThan(20);
  expect(new Set(word.labels)).toEqual(new Set([0, 1, 2, 3, 4]));
  // Five glyphs, less the counters: one each in R and a, and two each in g, & and 8.
  expect(word.points.length / 2 - edgeList(word).markers.length + word.labels.length).toBe(5 - 8);

  flag.computeBoundingBox();
  expect(flag.boundingBox.max.y).toBeGreaterThan(-2 * flag.boundingBox.min.y);
  const { position, normal } = flag.attributes;
  for (let i = 0; i < position.count; i++) {
    const slope = Math.cos(position.getX(i) / 30) / 3;
    expect((normal.getZ(i) - slope * normal.getX(i)) / Math.hypot(slope, 1)).toBeGreaterThan(0.995);
  }
});
