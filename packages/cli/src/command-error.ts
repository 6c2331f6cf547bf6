import { getSystemErrorMap } from 'node:util';

/** A failure that the user can cure. Its message is all that they see. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
}

/** By name, since the parts that are loaded on demand have a class of their own. */
export function isMeshError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'MeshError';
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code;
}

/** Turns a failed system call into "Cannot read a.poly: no such file or directory." Other errors pass unchanged. */
export function fileError(action: 'read' | 'write', name: string, error: unknown): unknown {
  if (!(error instanceof Error && 'errno' in error && typeof error.errno === 'number')) return error;
  return new CommandError(`Cannot ${action} ${name}: ${getSystemErrorMap().get(error.errno)?.[1] ?? error.message}.`);
}
