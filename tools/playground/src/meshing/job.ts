import type { AnyFormatWriteOptions, Mesh, MeshStatistics, MeshWarning } from 'meshwright';
import type { FileSource, Source } from '../sources/source.js';
import type { Box } from '../view/camera.js';
import type { Distributions } from './measures.js';
import type { Settings, Stage } from './settings.js';

export interface Job {
  source: Source;
  settings: Settings;
  stage: Stage;
}

/** A mesh, and what came with it from its files. */
export interface Made {
  mesh: Mesh;
  /** Of reading and of meshing. */
  warnings: MeshWarning[];
  /** Of a map: its coordinate system, and what was brought into it. */
  notes?: string[];
  /** What files hold besides the mesh. */
  writeOptions: AnyFormatWriteOptions;
  /** The text of a .prj file. */
  wkt?: string;
}

export interface Result extends Made {
  kind: 'result';
  sourceId: string;
  stage: Stage;
  settings: Settings;
  milliseconds: number;
  statistics: MeshStatistics;
  bounds: Box;
  distributions: Distributions;
  /** The distinct labels, ascending. */
  labels: Float64Array;
}

/** The answer to a job whose files have not been read yet. It leads to a second job, which meshes them. */
export interface Surveyed extends Pick<FileSource, 'layers' | 'survey'> {
  kind: 'surveyed';
  sourceId: string;
}

export type Outcome = Result | { kind: 'error'; message: string } | { kind: 'stopped' };

export type Reply = Outcome | Surveyed | { kind: 'progress'; triangles: number };
