import type { Mesh, MeshWarning } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { isCut } from '../cutting.js';
import { directedKey, edgeKey } from '../edge-key.js';
import type { Patchwork, Piece } from './patchwork.js';
import { Zones } from './zones.js';

/** An edge of the rim, with the band on its left. */
export interface RimEdge {
  from: number;
  to: number;
  /** The patchwork's side that faces it. */
  outside: number;
  /** If it is on a strand. */
  piece: Piece | undefined;
}

/** The triangles taken out of the patchwork, as a mesh of their own. Its points keep their numbers as it changes. */
export class Band {
  xy: number[] = [];
  attributes: number[] = [];
  readonly markers: number[] = [];
  triangles: number[] = [];
  /** One per triangle, as `zones` numbers them. */
  triangleZones: number[] = [];
  readonly zones: Zones;
  /** Those that are not on the rim, nor on a mere cut. */
  pieces: Piece[] = [];
  /** By `directedKey`. */
  readonly rim = new Map<number, RimEdge>();
  /** The band's number for each point that it has taken. */
  readonly ownPoints = new Map<number, number>();
  /** The patchwork's pieces that it has taken, those on the rim too. */
  readonly takenPieces = new Set<Piece>();
  readonly isTaken: Uint8Array;
  takenCount = 0;
  /** How many more points it uses than it took. */
  gainedPoints = 0;
  /** The band as it was last meshed. */
  mesh!: Mesh;
  readonly warnings: MeshWarning[] = [];
  private readonly unmet: Set<number>;

  constructor(readonly patchwork: Patchwork) {
    this.zones = new Zones(patchwork);
    this.isTaken = new Uint8Array(patchwork.triangleCount);
    this.unmet = new Set(patchwork.unmetTriangles);
  }

  holds(triangle: number): boolean {
    return this.isTaken[triangle] === 1;
  }

  /** Takes the triangles, and all within so many steps of them. */
  widen(seeds: number[], steps: number): void {
    const { patchwork } = this;
    /** The triangles to take with each number of steps left. */
    const levels = Array.from({ length: steps + 1 }, (_, left): number[] => (left === steps ? [...seeds] : []));
    for (let left = steps; left >= 0;) {
      const triangle = levels[left].pop();
      if (triangle === undefined) left--;
      if (triangle === undefined || this.holds(triangle)) continue;
      this.take(triangle);
      // A row of needles is excused only by the sharp corner at its end, so the band follows it there.
      if (this.unmet.has(triangle)) left = steps;
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const neighbor = patchwork.across(side);
        if (neighbor === NONE || this.holds(neighbor)) continue;
        if (left > 0 || this.isUnfitForRim(side)) levels[Math.max(0, left - 1)].push(neighbor);
      }
    }
  }

  /** In a conforming mesh, an obtuse angle opposite the rim would count as a flaw. */
  private isUnfitForRim(side: number): boolean {
    if (!this.patchwork.layout.refining.conforming) return false;
    const { xy } = this;
    const corners = this.triangles.slice(-3);
    const [c, a, b] = [0, 1, 2].map((step) => 2 * corners[(side + step) % 3]);
    return (xy[a] - xy[c]) * (xy[b] - xy[c]) + (xy[a + 1] - xy[c + 1]) * (xy[b + 1] - xy[c + 1]) <= 0;
  }

  private take(triangle: number): void {
    const { patchwork } = this;
    this.isTaken[triangle] = 1;
    this.takenCount++;
    const first = 3 * triangle;
    // Each corner starts the side that lies opposite the corner before it.
    const corners = [patchwork.start(first + 2), patchwork.start(first), patchwork.start(first + 1)];
    const own = corners.map((point) => this.ownPoints.get(point) ?? this.takePoint(point, triangle));
    this.triangles.push(own[0], own[1], own[2]);
    this.triangleZones.push(this.zones.of(triangle));
    for (let corner = 0; corner < 3; corner++) {
      const [start, end] = [(corner + 1) % 3, (corner + 2) % 3];
      const neighbor = patchwork.across(first + corner);
      if (neighbor !== NONE && this.holds(neighbor)) {
        this.dissolveRim(directedKey(own[end], own[start]));
        continue;
      }
      const piece = this.takePiece(edgeKey(corners[start], corners[end]));
      if (neighbor === NONE) {
        if (piece) this.pieces.push(piece);
        continue;
      }
      let outside = 3 * neighbor;
      while (patchwork.start(outside) !== corners[end]) outside++;
      this.rim.set(directedKey(own[start], own[end]), { from: own[start], to: own[end], outside, piece });
    }
  }

  private dissolveRim(key: number): void {
    const piece = this.rim.get(key)?.piece;
    if (piece) this.pieces.push(piece);
    this.rim.delete(key);
  }

  private takePiece(key: number): Piece | undefined {
    const piece = this.patchwork.pieces.get(key);
    if (!piece) return undefined;
    const strand = this.patchwork.layout.strands[piece.strand];
    if (strand.segment === NONE && isCut(strand)) return undefined;
    this.takenPieces.add(piece);
    const [from, to] = [piece.from, piece.to].map((point) => this.ownPoints.get(point) as number);
    return { from, to, strand: piece.strand };
  }

  private takePoint(point: number, triangle: number): number {
    const [{ points, attributes, pointMarkers }, index] = this.patchwork.homeOf(point, triangle);
    const width = (2 * attributes.length) / points.length;
    this.ownPoints.set(point, this.markers.length);
    this.xy.push(points[2 * index], points[2 * index + 1]);
    for (let i = 0; i < width; i++) this.attributes.push(attributes[width * index + i]);
    return this.markers.push(pointMarkers[index]) - 1;
  }
}
