import type { Mesh } from 'meshwright';
import type { Point } from '../shapes/positions.js';
import { contains, type Line, type Triangle } from './geometry.js';

/** A valid mesh as plain shapes, for checks that value clarity above speed. */
export class MeshView {
  readonly points: Point[] = [];
  readonly triangles: Triangle[] = [];
  readonly segments: Line[] = [];
  /** Three per triangle: the segment opposite each corner, or -1. */
  readonly segmentAt: number[] = [];
  /** Per segment, whether it has a triangle on one side only. */
  readonly isBoundary: boolean[] = [];

  constructor(readonly mesh: Mesh) {
    const { points, triangles, segments, neighbors } = mesh;
    const edgeKey = (a: number, b: number): number => Math.min(a, b) * points.length + Math.max(a, b);
    const segmentOfEdge = new Map<number, number>();
    for (let i = 0; i < points.length; i += 2) this.points.push([points[i], points[i + 1]]);
    for (let i = 0; i < segments.length; i += 2) {
      this.segments.push([this.points[segments[i]], this.points[segments[i + 1]]]);
      this.isBoundary.push(false);
      segmentOfEdge.set(edgeKey(segments[i], segments[i + 1]), i / 2);
    }
    for (let i = 0; i < triangles.length; i += 3) {
      this.triangles.push([this.points[triangles[i]], this.points[triangles[i + 1]], this.points[triangles[i + 2]]]);
      for (let corner = 0; corner < 3; corner++) {
        const edge = edgeKey(triangles[i + ((corner + 1) % 3)], triangles[i + ((corner + 2) % 3)]);
        const segment = segmentOfEdge.get(edge) ?? -1;
        this.segmentAt.push(segment);
        if (segment >= 0) this.isBoundary[segment] = neighbors[i + corner] < 0;
      }
    }
  }

  /** The first triangle that contains the point, or -1. */
  locate(point: Point): number {
    return this.triangles.findIndex((triangle) => contains(triangle, point));
  }
}
