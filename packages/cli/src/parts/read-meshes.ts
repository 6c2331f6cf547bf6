import { existsSync } from 'node:fs';
import { decode } from '@meshwright/formats/internal';
import { joinChunks, type Mesh, readJson } from 'meshwright';
import { type Part, writePart } from 'meshwright/parallel';
import { CommandError } from '../command-error.js';
import type { InputFiles } from '../files/input-files.js';
import { meshFile, partFile } from './file-names.js';

const MOST_LISTED = 20;

/** The meshes of the parts, once it is sure that these are the parts that were written. */
export function readMeshes(folder: string, parts: readonly Part[], inputs: InputFiles): Mesh[] {
  parts.forEach((part, index) => refuseOtherPart(partFile(folder, index), part, inputs));
  const missing = [...parts.keys()].filter((index) => !existsSync(meshFile(folder, index)));
  if (missing.length > 0) {
    const listed = missing.slice(0, MOST_LISTED).join(',') + (missing.length > MOST_LISTED ? ',…' : '');
    const command = `meshwright ${partFile(folder, missing[0])} -o ${meshFile(folder, missing[0])}`;
    throw new CommandError(`These parts have no mesh yet: ${listed}. Mesh each, as in: ${command}`);
  }
  return parts.map((_, index) => {
    const { content, fileName } = inputs.open(meshFile(folder, index));
    const parsed = readJson(content, { fileName });
    if (parsed.kind === 'mesh') return parsed.mesh;
    throw new CommandError(`${fileName} holds an input, not a finished mesh.`);
  });
}

function refuseOtherPart(name: string, part: Part, inputs: InputFiles): void {
  const remedy = 'Give --join-parts the same input, flags and release of Meshwright as --write-parts.';
  if (!existsSync(name)) throw new CommandError(`There is no ${name}. ${remedy}`);
  if (joinChunks(decode(inputs.open(name).content, name)) === joinChunks(writePart(part))) return;
  throw new CommandError(`${name} is not the part that this command cuts. ${remedy}`);
}
