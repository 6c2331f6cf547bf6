import type { Vertex } from './handles.js';

/** What the spare vertex needs of its store. */
interface Vertices {
  vertexCount: number;
  x(vertex: Vertex): number;
  y(vertex: Vertex): number;
  place(vertex: Vertex, x: number, y: number): void;
  addVertex(): Vertex;
}

/**
 * The slot after the last vertex, where a position can be tried. The predicates take vertices, not coordinates, as V8
 * boxes the doubles that cross a call. Whoever places it passes it on like any vertex, until it is kept or placed anew.
 * Only a stage or an edit may use it, and the store admits one of those at a time.
 */
export class SpareVertex {
  private readonly vertices: Vertices;

  constructor(vertices: Vertices) {
    this.vertices = vertices;
  }

  get vertex(): Vertex {
    return this.vertices.vertexCount;
  }

  placeAt(x: number, y: number): Vertex {
    const vertex = this.vertices.vertexCount;
    this.vertices.place(vertex, x, y);
    return vertex;
  }

  placeBetween(a: Vertex, b: Vertex, fraction: number): Vertex {
    const { vertices } = this;
    const x = vertices.x(a);
    const y = vertices.y(a);
    return this.placeAt(x + fraction * (vertices.x(b) - x), y + fraction * (vertices.y(b) - y));
  }

  /** Makes it a vertex for good, under the same number. */
  keep(): Vertex {
    return this.vertices.addVertex();
  }
}
