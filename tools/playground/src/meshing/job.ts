import type { AnyFormatWriteOptions, Mesh, MeshStatistics, MeshWarning, ParsedFile } from 'meshwright';
import type { Source } from '../sources/source.js';
import type { Box } from '../view/camera.js';
import type { Settings, Stage } from './settings.js';

export interface Job {
  source: Source;
  settings: Settings;
  stage: Stage;
}

export interface Result {
  kind: 'result';
  sourceId: string;
  sourceKind: ParsedFile['kind'];
  stage: Stage;
  settings: Settings;
  mesh: Mesh;
  /** What Triangle's files hold besides the mesh. */
  writeOptions: AnyFormatWriteOptions;
  /** Of reading and of meshing. */
  warnings: MeshWarning[];
  milliseconds: number;
  statistics: MeshStatistics;
  bounds: Box;
  /** Per triangle, the histogram bin of its smallest angle. */
  angleBins: Uint8Array;
  histogram: number[];
  /** The distinct labels, ascending. */
  labels: Float64Array;
}

export type Outcome = Result | { kind: 'error'; message: string } | { kind: 'stopped' };

export type Reply = Outcome | { kind: 'progress'; triangles: number };
