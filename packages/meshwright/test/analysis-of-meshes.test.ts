import { createLocator, dropUnusedPoints, edgeList, mesh, statistics, validate, voronoiDiagram } from 'meshwright';
import { describe, expect, it } from 'vitest';

const height = (x: number, y: number) => 3 * x - y;
const raised = (ring: number[][]) => ring.map(([x, y]) => [x, y, height(x, y)]);
const scatter = Array.from({ length: 500 }, (_, i) => [((i * 0.754877) % 1) * 8, ((i * 0.56984) % 1) * 8]);

describe('the analysis of a graded L with a hole', () => {
  // prettier-ignore
  const rings = [
    [[0, 0], [8, 0], [8, 4], [4, 4], [4, 8], [0, 8], [0, 0]],
    [[1, 1], [2, 1], [2, 2], [1, 2]],
  ].map(raised);
  const result = mesh({ rings }, { minAngle: 30, maxEdgeLength: (x, y) => 1e-6 + Math.hypot(x - 4, y - 4) / 4 });

  it("agrees with the domain and with Euler's formula", () => {
    const used = dropUnusedPoints(result);
    const { pointCount, edgeCount, triangleCount, area, minAngle } = statistics(used);
    expect(validate(used)).toEqual([]);
    expect(pointCount - edgeCount + triangleCount).toBe(0);
    expect(area).toBeCloseTo(47);
    expect(minAngle).toBeGreaterThanOrEqual(30);
    expect(edgeList(used).markers.filter(Boolean)).toHaveLength(used.segments.length / 2);
  });

  it('interpolates inside, and finds nothing in the hole or the concavity', () => {
    const { interpolate } = createLocator(result);
    for (const [x, y] of [...scatter, [4, 4], [4 - 1e-7, 4 + 1e-7], [4 + 1e-7, 4 + 1e-7]]) {
      const isOutside = (x > 4 && y > 4) || (x > 1 && x < 2 && y > 1 && y < 2);
      expect(interpolate(x, y)).toEqual(isOutside ? undefined : [expect.closeTo(height(x, y), 9)]);
    }
  });
});

it('no point is nearer to a Voronoi vertex than the corners of its triangle', () => {
  const delaunay = mesh({ points: scatter });
  const { vertices } = voronoiDiagram(delaunay);
  for (let triangle = 0; 2 * triangle < vertices.length; triangle++) {
    const distance = ([x, y]: number[]) => Math.hypot(x - vertices[2 * triangle], y - vertices[2 * triangle + 1]);
    expect(Math.min(...scatter.map(distance)) / distance(scatter[delaunay.triangles[3 * triangle]])).toBeCloseTo(1, 9);
  }
});
