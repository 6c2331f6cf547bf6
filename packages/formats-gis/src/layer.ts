import type { MeshWarning } from '@meshwright/mesh-data';

/** One record of a layer. A position is `[x, y]` or `[x, y, height]`. */
export interface Feature {
  points: number[][];
  lines: number[][][];
  /** Each is an outer ring, and then any holes. */
  polygons: number[][][][];
  properties: Record<string, unknown>;
}

interface LayerBase {
  /** Starts every message about the layer. */
  name: string;
  /** The coordinate system that the file states: a code such as `'EPSG:5070'`, WKT or a PROJ string. */
  crs?: string;
  warnings: MeshWarning[];
}

/** Features as their file has them, in its own coordinates. */
export interface Layer extends LayerBase {
  kind: 'layer';
  format: 'shapefile' | 'geojson' | 'csv';
  features: Feature[];
}

export interface RasterWindow {
  column: number;
  row: number;
  width: number;
  height: number;
}

/** A raster whose values are still in its file. */
export interface RasterLayer extends LayerBase {
  kind: 'raster';
  width: number;
  height: number;
  /** Where the first value lies. For a pixel that stands for an area, that is its centre. */
  origin: [x: number, y: number];
  /** From a value to the next in its row. */
  columnStep: [x: number, y: number];
  /** From a value to the one in the next row. */
  rowStep: [x: number, y: number];
  /** The length of the values' unit in metres, if the file states it. */
  heightUnit?: number;
  /** The values of a window, or of the whole raster, row by row. NaN means no data. */
  read(window?: RasterWindow): Promise<Float32Array | Float64Array>;
}

export function emptyFeature(properties: Feature['properties']): Feature {
  return { points: [], lines: [], polygons: [], properties };
}
