import type { Mesh, MeshWarning } from '@meshwright/mesh-data';
import { endOf, NONE, startOf, triangleOf } from '@meshwright/mesh-data/internal';
import { isCut } from '../cutting.js';
import { directedKey } from '../edge-key.js';
import type { Patchwork, Piece } from './patchwork.js';
import { Zones } from './zones.js';

export const enum State {
  Left = 0,
  /** About to be taken. */
  Claimed = 1,
  Taken = 2,
}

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
  /** A `State` for each triangle of the patchwork. */
  readonly states: Uint8Array;
  takenCount = 0;
  /** How many more points it uses than it took. */
  gainedPoints = 0;
  /** The band as it was last meshed. */
  mesh!: Mesh;
  readonly warnings: MeshWarning[] = [];
  private readonly unmet: Set<number>;

  constructor(readonly patchwork: Patchwork) {
    this.zones = new Zones(patchwork);
    this.states = new Uint8Array(patchwork.triangleCount);
    this.unmet = new Set(patchwork.unmetTriangles);
  }

  holds(triangle: number): boolean {
    return this.states[triangle] !== State.Left;
  }

  /** Takes the triangles, and all within so many steps of them. */
  widen(seeds: number[], steps: number): void {
    const fresh = this.claim(seeds, steps);
    for (const triangle of fresh) this.take(triangle);
    for (const triangle of fresh) this.states[triangle] = State.Taken;
    this.takenCount += fresh.length;
  }

  private claim(seeds: number[], steps: number): number[] {
    const { patchwork } = this;
    const { conforming } = patchwork.layout.refining;
    const claimed: number[] = [];
    /** The triangles to claim with each number of steps left. */
    const levels = Array.from({ length: steps + 1 }, (_, left): number[] => (left === steps ? [...seeds] : []));
    for (let left = steps; left >= 0;) {
      const triangle = levels[left].pop();
      if (triangle === undefined) left--;
      if (triangle === undefined || this.holds(triangle)) continue;
      this.states[triangle] = State.Claimed;
      claimed.push(triangle);
      // A row of needles is excused only by the sharp corner at its end, so the band follows it there.
      if (this.unmet.has(triangle)) left = steps;
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const neighbor = patchwork.across(side);
        if (neighbor === NONE || this.holds(neighbor)) continue;
        if (left > 0) levels[left - 1].push(neighbor);
        // In a conforming mesh, an obtuse angle opposite the rim would count as a flaw.
        else if (conforming && !patchwork.facesAcuteAngle(side)) levels[left].push(neighbor);
      }
    }
    return claimed;
  }

  private take(triangle: number): void {
    const { patchwork, triangles } = this;
    const first = triangles.length;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const point = patchwork.apex(side);
      triangles.push(this.ownPoints.get(point) ?? this.takePoint(point, triangle));
    }
    this.triangleZones.push(this.zones.of(triangle));
    for (let corner = 0; corner < 3; corner++) {
      this.takeSide(3 * triangle + corner, startOf(triangles, first + corner), endOf(triangles, first + corner));
    }
  }

  private takeSide(side: number, from: number, to: number): void {
    const { patchwork } = this;
    const neighbor = patchwork.across(side);
    const state = neighbor === NONE ? undefined : this.states[neighbor];
    if (state === State.Taken) return this.dissolveRim(directedKey(to, from));
    if (state === State.Claimed && neighbor < triangleOf(side)) return;
    const piece = this.takePiece(side);
    if (state === State.Left) {
      let outside = 3 * neighbor;
      while (patchwork.start(outside) !== patchwork.end(side)) outside++;
      this.rim.set(directedKey(from, to), { from, to, outside, piece });
    } else if (piece) this.pieces.push(piece);
  }

  private dissolveRim(key: number): void {
    const piece = this.rim.get(key)?.piece;
    if (piece) this.pieces.push(piece);
    this.rim.delete(key);
  }

  private takePiece(side: number): Piece | undefined {
    const piece = this.patchwork.pieceAt(side);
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
