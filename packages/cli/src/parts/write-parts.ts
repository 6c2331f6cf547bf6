// This module loads `meshwright/parallel`, so import it only when needed.

import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { mesh } from 'meshwright';
import { type CutOptions, type Cutting, cutIntoParts, writePart } from 'meshwright/parallel';
import { CommandError, fileError } from '../command-error.js';
import { findDestination } from '../files/destination.js';
import { writeOutputs } from '../files/write-outputs.js';
import { withFlagNames, type Flags } from '../meshwright/flags.js';
import type { Job } from '../meshwright/job.js';
import { describeWarning } from '../terminal/summary.js';
import { isPartOrMeshFile, meshFile, partFile } from './file-names.js';

/** Writes the parts of what the job would mesh into a folder. Returns the lines of a summary. */
export async function writeParts(job: Job, folder: string, flags: Flags): Promise<string[]> {
  onFolder(folder, () => refuseEarlierParts(folder));
  const { parts, remarks } = await cut(job, flags);
  onFolder(folder, () => mkdirSync(folder, { recursive: true }));
  await writeOutputs(
    parts.map((part, index) => ({ destination: findDestination(partFile(folder, index)), chunks: writePart(part) })),
  );
  const last = parts.length - 1;
  return [
    ...remarks.map(withFlagNames),
    ...(parts.length === flags.parts
      ? []
      : [`This mesh can be cut into only ${parts.length} of the ${flags.parts} parts`]),
    `Wrote ${partFile(folder, 0)}${last > 0 ? ` to ${partFile(folder, last)}` : ''}`,
    `Mesh each, as in: meshwright ${partFile(folder, 0)} -o ${meshFile(folder, 0)}`,
    'Then repeat this command with --join-parts in place of --write-parts, and with an output',
  ];
}

/** The job goes on with the unrefined mesh, so that what is wrong with the input is told before any machine starts on it. */
async function cut(job: Job, flags: Flags): Promise<{ parts: Cutting['parts']; remarks: string[] }> {
  let cutting: Cutting = { parts: [], warnings: [] };
  const made = await job((input, options) => {
    cutting = cutIntoParts(input, { ...options, parts: flags.parts } as CutOptions);
    return mesh(input, { ...options, maxSteinerPoints: 0 });
  });
  // That one only says that the mesh is unrefined.
  const ofMeshing = made.mesh.report.warnings.filter(({ code }) => code !== 'no-error-bound');
  const remarks = [
    ...(made.notes ?? []),
    ...made.warnings.map((warning) => describeWarning(warning)),
    ...[...ofMeshing, ...cutting.warnings].map((warning) => describeWarning(warning, made.firstNumber)),
  ];
  return { parts: cutting.parts, remarks };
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
