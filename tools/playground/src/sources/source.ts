import type { AnyFormatReadOptions, Region } from 'meshwright';
import type { DrawingReadOptions } from 'meshwright/cad';
import type { MapOptions } from 'meshwright/gis';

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
  isSample?: boolean;
}

export interface GeometrySource extends Named {
  kind: 'geometry';
  geometry: Geometry;
  isEdited?: boolean;
}

export type Role = 'domain' | 'zones' | 'lines' | 'heights' | 'unused';

export interface FileLayer {
  id: string;
  /** The file to read, and then any that it may need beside it. */
  files: File[];
  /** By the name that Meshwright exports it under. */
  reader: 'readAnyFormat' | 'readDxf' | 'readSvg' | 'readLayer';
  role?: Role;
  /** For break lines: the edge length near them. */
  size?: number;
}

export interface LayerSurvey {
  /** Those that it can take. The second is the one that suits it where it is not the domain. */
  roles: Role[];
  isMesh?: boolean;
  isRaster?: boolean;
  /** It states a coordinate system, or could be in degrees. */
  mayBeOnEarth?: boolean;
  /** Why it could not be read. */
  fault?: string;
}

/** What reading the files showed. */
export interface Survey {
  layers: LayerSurvey[];
  /** The names of the polygons' properties. */
  properties: string[];
  /** A height error to start with, where there is a raster. */
  maxError?: number;
}

export interface FileSource extends Named {
  kind: 'files';
  layers: FileLayer[];
  /** Missing until the worker has read the files. */
  survey?: Survey;
  options: Pick<AnyFormatReadOptions, 'columns' | 'decimalMark' | 'missingHeight'> &
    Pick<DrawingReadOptions, 'layers'> &
    Pick<MapOptions, 'labelBy' | 'project' | 'crs'>;
}

export type Source = GeometrySource | FileSource;

/** Polygons share borders, which moving one point would tear. */
export function isEditable(source: Source): source is GeometrySource {
  return source.kind === 'geometry' && !source.geometry.polygons;
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export function blankDrawing(): GeometrySource {
  const about = 'An outline inside another is a hole.';
  return { kind: 'geometry', id: newId(), name: 'Drawing', about, geometry: { rings: [] } };
}
