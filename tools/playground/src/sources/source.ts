import type { AnyFormatReadOptions, Region } from 'meshwright';

export type Point = [x: number, y: number];

/** The part of `MeshInput` that samples and drawings use. */
export interface Geometry {
  rings?: Point[][];
  polygons?: Point[][][];
  points?: Point[];
  segments?: [from: number, to: number][];
  regions?: Region[];
}

interface Named {
  /** Kept through edits, so that the view stays put. */
  id: string;
  name: string;
  about: string;
}

export interface GeometrySource extends Named {
  kind: 'geometry';
  geometry: Geometry;
}

export interface FileSource extends Named {
  kind: 'files';
  /** The file to read, and then any that it may need beside it. */
  files: File[];
  readOptions: Pick<AnyFormatReadOptions, 'columns' | 'decimalMark' | 'missingHeight'>;
}

export type Source = GeometrySource | FileSource;

/** Polygons share borders, which moving one point would tear. */
export function isEditable(source: Source): source is GeometrySource {
  return source.kind === 'geometry' && !source.geometry.polygons;
}

export function newSourceId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export function blankDrawing(): GeometrySource {
  const about = 'An outline inside another is a hole.';
  return { kind: 'geometry', id: newSourceId(), name: 'Drawing', about, geometry: { rings: [] } };
}
