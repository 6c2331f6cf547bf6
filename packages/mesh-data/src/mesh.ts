import type { CleaningReport } from './cleaning-report.js';
import type { Curve } from './path.js';

/** A name for each of some labels or markers, by its number. */
export type Names = Record<number, string>;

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
  labelNames?: Names;
  markerNames?: Names;
  /** After cleaning, one per input point: the point that stands for it, or -1 if it was simplified away. */
  representatives?: Int32Array<ArrayBuffer>;
  /** With curves, one per segment: the index in `curves` of the curve that it is a chord of, or -1. */
  segmentCurves?: Int32Array<ArrayBuffer>;
  curves?: Curve[];
}

type OptionalArray =
  | 'segments'
  | 'segmentSources'
  | 'labels'
  | 'attributes'
  | 'pointMarkers'
  | 'segmentMarkers'
  | 'representatives'
  | 'segmentCurves';

/** A `Mesh`, or as much of one as there is, in plain or typed arrays. */
export type MeshLike = Record<keyof Pick<Mesh, 'points' | 'triangles'>, ArrayLike<number>> &
  Partial<Record<OptionalArray, ArrayLike<number>>> &
  Pick<Mesh, 'labelNames' | 'markerNames' | 'curves'>;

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
  /** With `tolerance` or `simplify`. */
  cleaning?: CleaningReport;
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
  /** For a warning about places: the first few. */
  where?: [x: number, y: number][];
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
