import * as analysis from '@meshwright/analysis';
import { MeshError } from '@meshwright/mesh-data';
import { describe, expect, it } from 'vitest';
import { grid, handBuilt, plane, range, rows, square, withPlane } from './meshes.js';

const { createLocator, dropUnusedPoints, edgeList, sixNodeMesh, statistics, validate, voronoiDiagram } = analysis;
const frame = grid(range(4), range(4), (column, row) => column !== 1 || row !== 1);

describe('statistics', () => {
  it('measures a 3-4-5 triangle', () => {
    const result = statistics(handBuilt([0, 0, 4, 0, 0, 3], [0, 1, 2], [0, 1]));
    expect(result).toMatchObject({ area: 6, minEdgeLength: 3, maxEdgeLength: 5, maxAngle: 90, segmentCount: 1 });
    expect(result.minAngle).toBeCloseTo(36.8699, 4);
    expect(range(18).filter((bin) => result.angleHistogram[bin] === 1)).toEqual([3, 5, 9]);
  });

  it('counts the edges around a hole', () => {
    const counts = { pointCount: 16, triangleCount: 16, edgeCount: 32, boundaryEdgeCount: 16 };
    expect(statistics(frame)).toMatchObject({ ...counts, area: 8, minArea: 0.5, maxArea: 0.5 });
  });

  it('resolves the angles of a sliver', () => {
    const { minAngle, angleHistogram } = statistics(handBuilt([0, 0, 2, 0, 1, 1e-20], [0, 1, 2]));
    expect(minAngle / 1e-20).toBeCloseTo(180 / Math.PI);
    expect([angleHistogram[0], angleHistogram[17], angleHistogram.length]).toEqual([2, 1, 18]);
  });

  it('gives zeros for the empty mesh', () => {
    expect(new Set(Object.values(statistics(handBuilt([], []))).flat())).toEqual(new Set([0]));
  });
});

describe('edgeList', () => {
  it('lists each edge once: its segment marker, else 1 on the boundary, else 0', () => {
    const { edges, markers } = edgeList({ ...square([1, 0, 1, 2]), segmentMarkers: Int32Array.of(-7, 0) });
    const marked = rows(edges, 2).map((ends, edge) => `${ends.join('-')}:${markers[edge]}`);
    expect(marked.sort()).toEqual(['0-1:-7', '1-2:1', '2-0:0', '2-3:1', '3-0:1']);
  });
});

describe('sixNodeMesh', () => {
  it('shares midpoints, puts each opposite its corner, and keeps linear attributes linear', () => {
    const result = sixNodeMesh(withPlane(frame));
    const points = rows(result.points, 2);
    expect(points).toHaveLength(16 + 32);
    expect(rows(result.attributes, 2)).toEqual(points.map(([x, y]) => plane(x, y)));
    rows(result.elements, 6).forEach((nodes, triangle) => {
      expect(nodes.slice(0, 3)).toEqual(rows(frame.triangles, 3)[triangle]);
      for (const corner of range(3)) {
        const [a, b] = [points[nodes[(corner + 1) % 3]], points[nodes[(corner + 2) % 3]]];
        expect(points[nodes[3 + corner]]).toEqual([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
      }
    });
  });

  it('gives a midpoint the marker of its edge', () => {
    const mesh = { ...square([0, 2]), segmentMarkers: Int32Array.of(9), pointMarkers: Int32Array.of(2, 3, 4, 5) };
    const { elements, pointMarkers } = sixNodeMesh(mesh);
    expect(Array.from(elements, (node) => pointMarkers[node])).toEqual([2, 3, 4, 1, 9, 1, 2, 4, 5, 1, 1, 9]);
  });
});

describe('dropUnusedPoints', () => {
  it('renumbers everything that refers to points and leaves its argument alone', () => {
    const mesh = {
      ...withPlane(handBuilt([9, 9, 0, 0, 8, 8, 1, 0, 0, 1], [1, 3, 4], [4, 1])),
      pointMarkers: Int32Array.of(10, 11, 12, 13, 14),
      labels: Float64Array.of(7),
    };
    const before = structuredClone(mesh);
    expect(dropUnusedPoints(mesh)).toEqual({
      ...withPlane(handBuilt([0, 0, 1, 0, 0, 1], [0, 1, 2], [2, 0])),
      pointMarkers: Int32Array.of(11, 13, 14),
      labels: Float64Array.of(7),
    });
    expect(mesh).toEqual(before);
  });
});

describe('voronoiDiagram', () => {
  it('joins the circumcenters of neighbors and sends a ray out through each boundary edge', () => {
    const fan = handBuilt([0, 0, 2, 0, 2, 2, 0, 2, 1, 1], [0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4]);
    const { vertices, edges, rayOrigins, rayDirections } = voronoiDiagram(fan);
    expect([...vertices]).toEqual([1, 0, 2, 1, 1, 2, 0, 1]);
    expect(rows(edges, 2).map(String).sort()).toEqual(['0,1', '0,3', '1,2', '2,3']);
    expect([...rayOrigins]).toEqual([0, 1, 2, 3]);
    expect([...rayDirections]).toEqual([0, -2, 2, 0, 0, 2, -2, 0]);
  });

  it('lists the duals in the order of the edge list', () => {
    const { edges, rayOrigins } = voronoiDiagram(frame);
    const duals = [...rows(edges, 2), ...rows(rayOrigins, 1)];
    const triangles = rows(frame.triangles, 3);
    const owners = rows(edgeList(frame).edges, 2).map((ends) =>
      range(triangles.length).filter((triangle) => ends.every((point) => triangles[triangle].includes(point))),
    );
    expect(duals).toEqual(owners);
  });

  it('names a triangle that has no circumcenter', () => {
    expect(() => voronoiDiagram(handBuilt([0, 0, 1, 1, 2, 2], [0, 1, 2]))).toThrow(/Triangle 0/);
  });
});

describe.each([createLocator, dropUnusedPoints, edgeList, sixNodeMesh, statistics, voronoiDiagram])('%o', (analyse) => {
  it.each([
    undefined,
    {},
    { ...square(), points: [[0, 0]] },
    { ...square(), points: square().points.with(0, Infinity) },
    { ...square(), triangles: [0, 1] },
    { ...square(), triangles: [0, 1, 4] },
    { ...square(), triangles: [0, 1, 1.5] },
  ])('refuses malformed mesh %#', (mesh) => {
    expect(() => analyse(mesh as never)).toThrow(MeshError);
  });
});

it('copes with a point that every triangle shares', () => {
  const count = 100_000;
  const points = Float64Array.from([0, -1e9, ...range(count + 1).flatMap((x) => [x, 0])]);
  const triangles = Uint32Array.from(range(count).flatMap((index) => [0, index + 2, index + 1]));
  expect(validate({ points, triangles })).toEqual([]);
  expect(edgeList({ points, triangles }).markers).toHaveLength(2 * count + 1);
});
