// This module loads `meshwright/parallel`, so import it only when needed.

import { type CutOptions, cutIntoParts, joinParts, meshInParallel, type PartOptions } from 'meshwright/parallel';
import type { InputFiles } from '../files/input-files.js';
import type { Flags } from '../meshwright/flags.js';
import type { Mesher } from '../meshwright/job.js';
import { readMeshes } from './read-meshes.js';

/** Meshes the parts on threads, or takes their meshes from files. */
export function mesherFor({ threads, parts, joinParts: folder }: Flags, inputs: InputFiles): Mesher {
  if (folder === undefined) {
    return (input, options) => meshInParallel(input, { ...(options as PartOptions), threads, parts });
  }
  // Cutting repeats, so nothing about it needs to be stored.
  return (input, options) => {
    const cutting = cutIntoParts(input, { ...options, parts } as CutOptions);
    return joinParts(cutting, readMeshes(folder, cutting.parts, inputs));
  };
}
