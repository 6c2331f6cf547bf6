// This module loads `meshwright/parallel`, so import it only when needed.

import { type CutOptions, cutIntoParts, joinParts, meshInParallel, type PartOptions } from 'meshwright/parallel';
import type { InputFiles } from '../files/input-files.js';
import type { Mesher, PartFlags } from './part-flags.js';
import { readMeshes } from './read-meshes.js';

/** Meshes the parts on threads, or takes their meshes from files. The library refuses options that are functions. */
export function mesherFor({ threads, parts, joinParts: folder }: PartFlags, inputs: InputFiles): Mesher {
  if (folder === undefined) {
    return (input, options) => meshInParallel(input, { ...(options as PartOptions), threads, parts });
  }
  // Cutting is quick and repeats, so nothing about it needs to be stored.
  return (input, options) => {
    const cutting = cutIntoParts(input, { ...options, parts } as CutOptions);
    return joinParts(cutting, readMeshes(folder, cutting.parts, inputs));
  };
}
