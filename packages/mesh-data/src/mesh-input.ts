import type { Names } from './mesh.js';
import type { Curve, Path, Shape } from './path.js';
import type { SizeSource } from './size-source.js';

/** x, y, and then any attributes, such as a height. */
export type Position = ArrayLike<number>;

/** A position as three.js and Paper.js have it. A `z` is its one attribute. */
export interface PositionObject {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

/** What the functions take as a position. What they return is always a `Position`. */
export type AnyPosition = Position | PositionObject;

/** Flat, as `[x0, y0, x1, y1]` in a plain or typed array, or nested, as `[[x0, y0], [x1, y1]]`. */
export type PointList<P = Position> = ArrayLike<number> | readonly P[];

/** Pairs of point indices from 0, flat or nested. */
export type SegmentList = ArrayLike<number> | readonly ArrayLike<number>[];

/** Applies to the segment-bounded area around its point. */
export interface Region<P = Position> {
  point: P;
  /** Any finite number. Without one, the area keeps its polygon's index, or 0. */
  label?: number;
  maxArea?: number;
}

/** Applies to what it covers of the domain, across break lines. Its border becomes segments there. */
export interface PolygonRegion<P = Position> extends Omit<Region, 'point'> {
  /** An outer ring, and then any holes. */
  polygon: readonly PointList<P>[];
  point?: undefined;
}

/** The geometry to mesh. It is never modified. */
export interface MeshInput<P = Position> {
  /** Vertices. Alone, they give the Delaunay triangulation of their convex hull. */
  points?: PointList<P>;
  /** Edges that must appear. Without `rings` or `polygons`, what they do not enclose is removed. */
  segments?: SegmentList;
  /** One point in each area to remove. */
  holes?: PointList<P>;
  regions?: readonly (Region<P> | PolygonRegion<P>)[];
  /** Closed outlines in any winding, with or without a repeated last point, filled by `fillRule`. */
  rings?: readonly PointList<P>[];
  /** GeoJSON MultiPolygon coordinates, in place of `rings`. A triangle's label is its polygon's index. */
  polygons?: readonly (readonly PointList<P>[])[];
  /** One label per polygon, in place of its index. */
  polygonLabels?: ArrayLike<number>;
  /** Outlines and break lines made of curves. Closed ones fill as `rings` do. */
  paths?: readonly Path[];
  /** Filled figures made of paths, each with its own label and fill rule. */
  shapes?: readonly Shape[];
  /** Places that want a smaller size. */
  sizes?: readonly SizeSource[];
  labelNames?: Names;
  markerNames?: Names;
  /** Values per entry of `points`, flat. They follow a nested position's own third and later values. */
  attributes?: ArrayLike<number>;
  /** One integer per entry of `points`, and then perhaps one per ring position. */
  pointMarkers?: ArrayLike<number>;
  /** One integer per entry of `segments`, and then perhaps one per ring position, for the edge that leaves it. */
  segmentMarkers?: ArrayLike<number>;
  /**
   * Curves that are divided already, as a mesh has them: for each segment and ring edge, the index in `curves` of the
   * short curve that it is a chord of, or -1. To give curves by hand, use `paths`.
   */
  segmentCurves?: ArrayLike<number>;
  curves?: readonly Curve[];
}
