export type MeshFaultKind =
  | 'array-length'
  | 'coordinate'
  | 'index-range'
  | 'orientation'
  | 'repeated-edge'
  | 'missing-neighbor'
  | 'wrong-neighbor'
  | 'missing-segment'
  | 'repeated-segment'
  | 'not-delaunay';

/** One thing that is wrong with a mesh, and where. */
export interface MeshFault {
  /** Stable between releases, unlike the message. */
  kind: MeshFaultKind;
  message: string;
  triangle?: number;
  /** The edge's two points. */
  edge?: [number, number];
  segment?: number;
  point?: number;
}

const MOST_OF_A_KIND = 100;

/** Collects faults. It keeps only the first of each kind, so that a thoroughly broken mesh cannot fill memory. */
export class FaultList {
  readonly faults: MeshFault[] = [];
  private readonly counts = new Map<MeshFaultKind, number>();

  add(kind: MeshFaultKind, message: string, place: Omit<MeshFault, 'kind' | 'message'> = {}): void {
    const count = this.counts.get(kind) ?? 0;
    if (count === MOST_OF_A_KIND) return;
    this.counts.set(kind, count + 1);
    this.faults.push({ kind, message, ...place });
  }
}
