import type { Mesh, MeshInput, MeshOptions, MeshWarning } from 'meshwright';

/** A mesh, with what the writers and the summary need to know of where it came from. */
export interface Made extends Pick<MeshInput, 'holes' | 'regions'> {
  mesh: Mesh;
  /** What became of the input, if it was a finished mesh. */
  finished?: 'converted' | 'refined';
  /** Those that are not in the mesh's report. */
  warnings: MeshWarning[];
  /** Those that the file gave. */
  options?: MeshOptions;
  notes?: string[];
  firstNumber?: 0 | 1;
  crs?: object | string;
  /** The same system, as the text of a .prj file. */
  wkt?: string;
}

/** Stands in for `mesh`. */
export type Mesher = (input: MeshInput, options: MeshOptions) => Mesh | Promise<Mesh>;

/** The meshing of files that have been read. The two are apart so that outputs can be checked in between. */
export type Job = (meshWith?: Mesher) => Made | Promise<Made>;
