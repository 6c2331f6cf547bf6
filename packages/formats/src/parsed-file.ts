import type { Mesh, MeshInput, MeshWarning, PointList, Region } from '@meshwright/mesh-data';

/** Text, or bytes in UTF-8 or UTF-16. Chunks are read once, in order, and may all share one buffer. */
export type FileContent = string | Uint8Array | ArrayBuffer | Iterable<Uint8Array>;

export interface FileReadOptions {
  /** Starts every error and warning. */
  fileName?: string;
}

export type ParsedFile = ParsedInput | ParsedMesh;

/** Geometry, for `mesh(input, options)`. */
export interface ParsedInput {
  kind: 'input';
  input: MeshInput;
  /** What the file implies: break lines with no polygon around them need the convex hull. Our JSON may hold any option. */
  options: { convexHull?: true };
  /** From GeoJSON: the feature that each of `input.polygons` belongs to. `labelByFeature` applies it. */
  polygonFeatures?: number[];
  /** The coordinate reference system, as GeoJSON's `crs` member, for `writeGeoJson` and `writeJson`. */
  crs?: object;
  /** From Triangle's files: the number of the first vertex. */
  firstNumber?: 0 | 1;
  warnings: MeshWarning[];
}

/** A finished mesh, for `refineMesh` or a writer. */
export interface ParsedMesh {
  kind: 'mesh';
  mesh: Mesh;
  /** From the .poly file beside an .ele file, to be written back. */
  holes?: PointList;
  regions?: readonly Region[];
  /** As in `ParsedInput`. */
  crs?: object;
  /** From Triangle's files: the number of the first vertex. */
  firstNumber?: 0 | 1;
  warnings: MeshWarning[];
}
