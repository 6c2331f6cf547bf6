import { clean } from '@meshwright/cleaner';
import { positionsOf } from '@meshwright/test-support';
import { divideCurves, parsePath } from 'meshwright';
import { expect, test } from 'vitest';
import { lines, verticesOf } from './helpers.js';

const circle = parsePath('M10 0A10 10 0 0 1 -10 0A10 10 0 0 1 10 0Z');

function cleanedWithCurves(input, options) {
  const graph = clean(divideCurves(input, { tolerance: options.tolerance }), options);
  const points = positionsOf(graph.points);
  positionsOf(graph.segments).forEach((ends, segment) => {
    const controls = positionsOf(graph.curves[graph.segmentCurves[segment]]?.points);
    if (controls.length === 0) return;
    expect([controls[0], controls.at(-1)].sort()).toEqual(ends.map((end) => points[end]).sort());
  });
  return graph;
}

test('arcs that miss each other close, and stay arcs', () => {
  const paths = parsePath('M10 0A10 10 0 0 1 -10 0 M-10 -0.06A10 10 0 0 1 10.03 -0.05');
  const graph = cleanedWithCurves({ paths }, { tolerance: 0.1 });
  expect(verticesOf(graph)).toHaveLength(graph.segments.length / 2);
  expect(graph.segmentCurves).not.toContain(-1);
});

test.each([0.095, 0.03, -0.03, -0.07])('a line that ends %d from a circle meets it', (gap) => {
  for (let angle = 0.01; angle < 6; angle += 0.37) {
    const spoke = [10 + gap, gap > 0 ? 20 : 5].map((radius) => [radius * Math.cos(angle), radius * Math.sin(angle)]);
    const graph = cleanedWithCurves({ paths: circle, ...lines(spoke) }, { tolerance: 0.1 });
    expect(graph.segments.filter((end) => end === graph.representatives[0])).toHaveLength(3);
  }
});

test('simplify leaves a curve its vertices', () => {
  expect(cleanedWithCurves({ paths: circle }, { simplify: 5 }).cleaning.removedPoints).toBe(0);
});

test('no shortcut cuts through the bulge of a curve', () => {
  const [cos, sin] = [Math.cos(Math.PI / 16), Math.sin(Math.PI / 16)];
  const bend = positionsOf([9.95, -8, 13, 0, 9.95, 8]).map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]);
  expect(cleanedWithCurves({ paths: circle, ...lines(bend) }, { simplify: 5 }).cleaning.removedPoints).toBe(0);
});
