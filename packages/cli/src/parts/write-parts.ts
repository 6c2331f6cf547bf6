// This module loads `meshwright/parallel`, so import it only when needed.

import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import type { MeshInput, MeshOptions } from 'meshwright';
import { type CutOptions, cutIntoParts, writePart } from 'meshwright/parallel';
import { CommandError, fileError } from '../command-error.js';
import { findDestination } from '../files/destination.js';
import { writeOutputs } from '../files/write-outputs.js';
import { describeWarning } from '../terminal/summary.js';
import { isPartOrMeshFile, meshFile, partFile } from './file-names.js';
import type { Mesher, PartFlags } from './part-flags.js';

/** Thrown to end a job at the point where it would mesh. */
class Unmeshed extends Error {
  constructor(
    readonly input: MeshInput,
    readonly options: MeshOptions,
  ) {
    super();
  }
}

/** Writes the parts of what the job would mesh into a folder. Returns the lines of a summary. */
export async function writeParts(job: (meshWith: Mesher) => unknown, flags: PartFlags): Promise<string[]> {
  const folder = flags.writeParts as string;
  onFolder(folder, () => refuseEarlierParts(folder));
  const { input, options } = await inputOf(job);
  const { parts, warnings } = cutIntoParts(input, { ...options, parts: flags.parts } as CutOptions);
  onFolder(folder, () => mkdirSync(folder, { recursive: true }));
  await writeOutputs(
    parts.map((part, index) => ({ destination: findDestination(partFile(folder, index)), chunks: writePart(part) })),
  );
  const last = parts.length - 1;
  return [
    ...warnings.map(describeWarning),
    ...(parts.length === flags.parts
      ? []
      : [`This mesh can be cut into only ${parts.length} of the ${flags.parts} parts`]),
    `Wrote ${partFile(folder, 0)}${last > 0 ? ` to ${partFile(folder, last)}` : ''}`,
    `Mesh each, as in: meshwright ${partFile(folder, 0)} -o ${meshFile(folder, 0)}`,
    'Then repeat this command with --join-parts in place of --write-parts, and with an output',
  ];
}

async function inputOf(job: (meshWith: Mesher) => unknown): Promise<Unmeshed> {
  try {
    await job((input, options) => {
      throw new Unmeshed(input, options);
    });
  } catch (error) {
    if (error instanceof Unmeshed) return error;
    throw error;
  }
  throw new CommandError('--write-parts needs geometry as input.');
}

/** The mesh of an earlier part could be taken for that of a new one. */
function refuseEarlierParts(folder: string): void {
  const earlier = existsSync(folder) && readdirSync(folder).find(isPartOrMeshFile);
  if (!earlier) return;
  throw new CommandError(
    `${folder} already holds ${earlier}. Remove the earlier parts and meshes, or choose another folder.`,
  );
}

function onFolder(folder: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw fileError('write', folder, error);
  }
}
