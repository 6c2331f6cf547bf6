import { NONE } from '@meshwright/mesh-data/internal';
import type { Pieces } from '../pieces.js';

/** Which edges meet at each vertex, as far as it takes to follow a line through it. */
export class Links {
  private readonly ends: Int32Array;
  private readonly pieceOfEdge: Int32Array;
  private readonly twoEdges: Int32Array;
  private readonly degrees: Int32Array;

  constructor({ ends, edges, edgeCount }: Pieces, vertexCount: number) {
    this.ends = ends;
    this.pieceOfEdge = new Int32Array(edgeCount).fill(NONE);
    this.twoEdges = new Int32Array(2 * vertexCount);
    this.degrees = new Int32Array(vertexCount);
    for (let piece = 0; piece < edges.length; piece++) {
      if (this.pieceOfEdge[edges[piece]] !== NONE) continue;
      this.pieceOfEdge[edges[piece]] = piece;
      for (let end = 2 * piece; end < 2 * piece + 2; end++) {
        const known = this.degrees[ends[end]]++;
        if (known < 2) this.twoEdges[2 * ends[end] + known] = edges[piece];
      }
    }
  }

  hasTwoEdges(vertex: number): boolean {
    return this.degrees[vertex] === 2;
  }

  firstEdge(vertex: number): number {
    return this.twoEdges[2 * vertex];
  }

  /** The vertex's other edge. */
  onward(edge: number, vertex: number): number {
    return this.twoEdges[2 * vertex] + this.twoEdges[2 * vertex + 1] - edge;
  }

  /** The edge's other end. */
  across(edge: number, vertex: number): number {
    const piece = this.pieceOfEdge[edge];
    return this.ends[2 * piece] + this.ends[2 * piece + 1] - vertex;
  }
}
