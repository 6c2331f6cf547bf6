import type { CleaningReport } from './cleaning-report.js';
import type { MeshWarning, Names } from './mesh.js';
import type { Region } from './mesh-input.js';
import type { Curve } from './path.js';
import type { SizeSource } from './size-source.js';

export type FillRule = 'evenodd' | 'nonzero';

/** The segments from `start` up to but not including `end`, which form a closed ring. */
export type SegmentRange = readonly [start: number, end: number];

/** Rings that enclose a part of the domain. Where outlines overlap, the later one labels. */
export interface Outline {
  rings: readonly SegmentRange[];
  /** `'polygon'` is the first ring minus the others. The default is the option `fillRule`. */
  fill?: FillRule | 'polygon';
  label: number;
}

/** A region around a point, or one that covers its first ring minus its others. */
export type GraphRegion = Region | (Omit<Region, 'point'> & { rings: readonly SegmentRange[] });

/**
 * An input as one planar straight-line graph, which is what the stages take.
 * Ring positions follow the loose points, and ring edges follow the loose segments.
 */
export interface PlanarGraph {
  kind: 'graph';
  /** x and y per point. */
  points: Float64Array;
  /** The same number of values for each point. */
  attributes: Float64Array;
  /** Per point: 1 if it brought no attributes, and is to get those of the surface that the other points span. */
  bare?: Uint8Array;
  pointMarkers?: Int32Array;
  /** How many of the points were given as `points`. */
  loosePoints: number;
  /** Per point: the one that stands for it, or -1 if none does. Only those that stand for themselves are meshed. */
  representatives?: Int32Array;
  /** Pairs of points. */
  segments: ArrayLike<number>;
  segmentMarkers?: Int32Array;
  /** How many of the segments belong to no ring. */
  looseSegments: number;
  /** The input segment that each is a piece of. The default is its own index. */
  segmentSources?: Int32Array;
  /** Per segment: the index in `curves` of the curve that it is a chord of, or -1 if it is straight. */
  segmentCurves?: Int32Array;
  curves?: readonly Curve[];
  /** What `carve` needs. */
  domain: { outlines: readonly Outline[]; holes: Float64Array; regions: readonly GraphRegion[] };
  /** For `refine`. */
  sizes?: readonly SizeSource[];
  labelNames?: Names;
  markerNames?: Names;
  /** These pass into the mesh's report. */
  warnings: MeshWarning[];
  cleaning?: CleaningReport;
}

export function isGraph(value: unknown): value is PlanarGraph {
  return typeof value === 'object' && (value as PlanarGraph | null)?.kind === 'graph';
}
