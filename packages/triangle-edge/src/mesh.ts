/** A finished mesh: plain data that survives `structuredClone`. */
export interface Mesh {
  /** x and y per point. Input points come first, unmoved and in order. Of equal points, triangles use the first. */
  points: Float64Array<ArrayBuffer>;
  /** Three points per triangle, counterclockwise with y up. */
  triangles: Uint32Array<ArrayBuffer>;
  /** Three per triangle: the triangle opposite each corner, or -1. */
  neighbors: Int32Array<ArrayBuffer>;
  /** The constrained edges, as pairs of points, each once and in the direction of its input segment. */
  segments: Uint32Array<ArrayBuffer>;
  /** The input segment that each segment is a piece of, or -1 where the mesher added it. */
  segmentSources: Int32Array<ArrayBuffer>;
  /** One per triangle: its region's label or its polygon's index; 0 where there is neither. */
  labels: Float64Array<ArrayBuffer>;
  /** The same number of values for each point; empty if the input had none. */
  attributes: Float64Array<ArrayBuffer>;
  /** One per point: its own nonzero marker, else that of a segment through it, else 1 on the boundary, else 0. */
  pointMarkers: Int32Array<ArrayBuffer>;
  /** One per segment: its input segment's nonzero marker, else 1 on the boundary, else 0. */
  segmentMarkers: Int32Array<ArrayBuffer>;
  report: MeshReport;
}

export interface MeshReport {
  /** True only if every triangle meets every bound that was asked for. */
  met: boolean;
  /** How many triangles miss a bound, by reason. */
  unmet: UnmetCounts;
  /** The indices of those triangles, ascending. */
  unmetTriangles: number[];
  /** How many points were added, at crossings and by refinement. */
  steinerPoints: number;
  warnings: MeshWarning[];
}

export interface UnmetCounts {
  /** Two input segments meet at less than `minAngle`. */
  sharpCorner: number;
  /** The feature is too small for floating-point coordinates to resolve. */
  precision: number;
  /** The cure would split a segment that `keepSegments` protects. */
  keptSegment: number;
  /** `maxSteinerPoints` was reached, or `onProgress` asked to stop. */
  budget: number;
  /** `minAngle` is higher than refinement can reach here. */
  notConverging: number;
}

export interface MeshWarning {
  /** Stable between releases, unlike the message. */
  code: string;
  message: string;
}

export function emptyReport(): MeshReport {
  return {
    met: true,
    unmet: { sharpCorner: 0, precision: 0, keptSegment: 0, budget: 0, notConverging: 0 },
    unmetTriangles: [],
    steinerPoints: 0,
    warnings: [],
  };
}
