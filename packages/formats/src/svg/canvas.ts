import type { Mesh } from '@meshwright/mesh-data';
import { boundsOf } from '../bounds.js';
import { checkFinite } from '../text/numbers.js';

/** Renderers work in single precision, so the mesh is moved and scaled onto a grid of integers that they hold exactly. */
export const GRID = 1_000_000;

/** The mesh on the grid, with y down. Its longer side spans the whole grid. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  /** Unrounded, so that triangles smaller than a grid step keep their shape. */
  private readonly coordinates: Float64Array;

  constructor(private readonly mesh: Mesh) {
    mesh.points.forEach(checkFinite);
    const { minX, minY, maxX, maxY } = boundsOf(mesh);
    const extent = Math.max(maxX - minX, maxY - minY) || 1;
    this.width = ((maxX - minX) / extent) * GRID;
    this.height = ((maxY - minY) / extent) * GRID;
    this.coordinates = mesh.points.map((value, i) => ((i % 2 === 0 ? value - minX : maxY - value) / extent) * GRID);
  }

  x(point: number): number {
    return Math.round(this.coordinates[2 * point]);
  }

  y(point: number): number {
    return Math.round(this.coordinates[2 * point + 1]);
  }

  corners(triangle: number): [number, number, number] {
    const { triangles } = this.mesh;
    return [triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]];
  }

  /** The square root of the triangle's area, in grid steps. */
  size(triangle: number): number {
    const [a, b, c] = this.corners(triangle);
    const p = this.coordinates;
    const cross =
      (p[2 * b] - p[2 * a]) * (p[2 * c + 1] - p[2 * a + 1]) - (p[2 * b + 1] - p[2 * a + 1]) * (p[2 * c] - p[2 * a]);
    return Math.sqrt(Math.abs(cross) / 2);
  }

  move(point: number): string {
    return `M${this.x(point)} ${this.y(point)}`;
  }

  /** Relative, because that is shorter. */
  line(from: number, to: number): string {
    return `l${this.x(to) - this.x(from)} ${this.y(to) - this.y(from)}`;
  }

  triangle(triangle: number): string {
    const [a, b, c] = this.corners(triangle);
    return `${this.move(a)}${this.line(a, b)}${this.line(b, c)}z`;
  }
}
