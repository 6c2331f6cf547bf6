import { type Mesh, MeshError } from '@meshwright/mesh-data';
import { endOf, NONE, startOf, triangleOf } from '@meshwright/mesh-data/internal';
import { isCut, type Layout } from '../cutting.js';
import { directedKey, edgeKey, MOST_POINTS } from '../edge-key.js';
import { checkFit, refuseMisfit } from './check-fit.js';

/** An edge on a strand, in the strand's direction. */
export interface Piece {
  from: number;
  to: number;
  strand: number;
}

/** One part's mesh, and where its numbers start among those of all. */
export interface Patch {
  mesh: Mesh;
  /** The guide's point for each of the first points. */
  shared: number[];
  /** Of the other points. */
  firstPoint: number;
  firstTriangle: number;
}

/**
 * The parts' meshes, read as one without copying them. Its points are the guide's and then each part's own. Its
 * triangles are each part's in turn, and side 3t + c lies opposite corner c of triangle t.
 */
export class Patchwork {
  readonly patches: Patch[] = [];
  readonly pointCount: number;
  readonly triangleCount: number = 0;
  /** By `edgeKey`. */
  readonly pieces = new Map<number, Piece>();
  readonly unmetTriangles: number[] = [];
  /** The triangle to the left of each edge of a cut, by `directedKey`. */
  private readonly besideCuts = new Map<number, number>();
  /** Spares most edges a search among the pieces. */
  private readonly isOnStrand: Uint8Array;
  /** The last one looked up. */
  private patch: Patch;

  constructor(
    readonly layout: Layout,
    meshes: readonly Mesh[],
  ) {
    this.pointCount = layout.guide.points.length / 2;
    for (const [part, mesh] of meshes.entries()) {
      checkFit(layout, mesh, part);
      const shared = layout.keys[part].points;
      this.patches.push({ mesh, shared, firstPoint: this.pointCount, firstTriangle: this.triangleCount });
      for (const triangle of mesh.report.unmetTriangles) this.unmetTriangles.push(this.triangleCount + triangle);
      this.pointCount += mesh.points.length / 2 - shared.length;
      this.triangleCount += mesh.triangles.length / 3;
    }
    if (this.pointCount > MOST_POINTS) {
      const problem = `The parts have ${this.pointCount} points, and a joined mesh holds up to ${MOST_POINTS}`;
      throw new MeshError('too-large', `${problem}; use them unjoined.`);
    }
    this.patch = this.patches[0];
    this.isOnStrand = new Uint8Array(this.pointCount);
    this.patches.forEach((patch, part) => this.readPieces(patch, layout.keys[part].strands));
    this.checkCuts();
  }

  trianglesAtCuts(): number[] {
    return [...this.besideCuts.values()];
  }

  start(side: number): number {
    const patch = this.patchOf(triangleOf(side));
    return pointOf(patch, startOf(patch.mesh.triangles, side - 3 * patch.firstTriangle));
  }

  end(side: number): number {
    const patch = this.patchOf(triangleOf(side));
    return pointOf(patch, endOf(patch.mesh.triangles, side - 3 * patch.firstTriangle));
  }

  /** The corner opposite the side. */
  apex(side: number): number {
    const patch = this.patchOf(triangleOf(side));
    return pointOf(patch, patch.mesh.triangles[side - 3 * patch.firstTriangle]);
  }

  pieceAt(side: number): Piece | undefined {
    const start = this.start(side);
    return this.isOnStrand[start] ? this.pieces.get(edgeKey(start, this.end(side))) : undefined;
  }

  facesAcuteAngle(side: number): boolean {
    const [a, b, c] = [this.start(side), this.end(side), this.apex(side)].map((point) =>
      this.positionOf(point, triangleOf(side)),
    );
    return (a[0] - c[0]) * (b[0] - c[0]) + (a[1] - c[1]) * (b[1] - c[1]) > 0;
  }

  /** Of a corner of the triangle. */
  positionOf(point: number, triangle: number): [x: number, y: number] {
    const [{ points }, index] = this.homeOf(point, triangle);
    return [points[2 * index], points[2 * index + 1]];
  }

  /** The triangle beyond the side, be it in another part, or NONE. */
  across(side: number): number {
    const { mesh, firstTriangle } = this.patchOf(triangleOf(side));
    const neighbor = mesh.neighbors[side - 3 * firstTriangle];
    if (neighbor !== NONE) return firstTriangle + neighbor;
    return this.besideCuts.get(directedKey(this.end(side), this.start(side))) ?? NONE;
  }

  label(triangle: number): number {
    const { mesh, firstTriangle } = this.patchOf(triangle);
    return mesh.labels[triangle - firstTriangle];
  }

  /** The mesh that speaks for a corner of the triangle, and the point's index there. */
  homeOf(point: number, triangle: number): [mesh: Mesh, index: number] {
    if (point < this.patches[0].firstPoint) return [this.layout.guide, point];
    const { mesh, shared, firstPoint } = this.patchOf(triangle);
    return [mesh, point - firstPoint + shared.length];
  }

  private patchOf(triangle: number): Patch {
    const { firstTriangle, mesh } = this.patch;
    if (triangle >= firstTriangle && triangle < firstTriangle + mesh.labels.length) return this.patch;
    return (this.patch = this.patches.findLast((patch) => patch.firstTriangle <= triangle) as Patch);
  }

  private readPieces(patch: Patch, strands: number[]): void {
    const { segments, segmentSources, triangles, neighbors } = patch.mesh;
    segmentSources.forEach((source, segment) => {
      const [from, to] = [pointOf(patch, segments[2 * segment]), pointOf(patch, segments[2 * segment + 1])];
      const strand = strands[source];
      this.isOnStrand[from] = this.isOnStrand[to] = 1;
      this.pieces.set(edgeKey(from, to), strand < 0 ? { from: to, to: from, strand: ~strand } : { from, to, strand });
    });
    for (let side = neighbors.indexOf(NONE); side >= 0; side = neighbors.indexOf(NONE, side + 1)) {
      const [from, to] = [pointOf(patch, startOf(triangles, side)), pointOf(patch, endOf(triangles, side))];
      const piece = this.pieces.get(edgeKey(from, to));
      if (piece && isCut(this.layout.strands[piece.strand])) {
        this.besideCuts.set(directedKey(from, to), patch.firstTriangle + triangleOf(side));
      }
    }
  }

  private checkCuts(): void {
    for (const { from, to, left, right } of this.layout.strands.filter(isCut)) {
      const lacking = !this.besideCuts.has(directedKey(from, to))
        ? left
        : !this.besideCuts.has(directedKey(to, from)) && right;
      if (lacking) refuseMisfit(lacking.part, 'an edge of its cuts was split or lost');
    }
  }
}

/** The patchwork's number for a point of a patch. */
function pointOf({ shared, firstPoint }: Patch, point: number): number {
  return point < shared.length ? shared[point] : firstPoint + point - shared.length;
}
