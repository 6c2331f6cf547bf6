import { CommandError } from '../command-error.js';
import type { Flags } from '../meshwright/flags.js';

/** Whether the domain is to be cut. Refuses the flags that do not go together. */
export function usesParts(flags: Flags): boolean {
  const { threads, parts, writeParts, joinParts } = flags;
  const byFiles = writeParts !== undefined ? '--write-parts' : joinParts !== undefined ? '--join-parts' : undefined;
  if (!byFiles && parts === undefined && (threads ?? 1) === 1) return false;
  const refused = flags.meshing.queue ? '--queue' : flags.mapping.maxError !== undefined ? '--max-error' : undefined;
  if (refused) throw new CommandError(`${refused} cannot be combined with --threads or --parts.`);
  if (!byFiles) return true;
  if (writeParts !== undefined && joinParts !== undefined) {
    throw new CommandError('Give --write-parts or --join-parts, not both: the parts are meshed in between.');
  }
  if (parts === undefined) throw new CommandError(`${byFiles} needs --parts, the number of parts.`);
  if (threads !== undefined) throw new CommandError(`--threads has no effect with ${byFiles}, which meshes no part.`);
  if (writeParts !== undefined && (flags.output ?? flags.to) !== undefined) {
    throw new CommandError('--write-parts makes no mesh to write. Name the output later, with --join-parts.');
  }
  return true;
}
