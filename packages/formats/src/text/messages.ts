import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import { show } from '@meshwright/mesh-data/internal';

export const UNNAMED_FILE = 'input';
const MOST_QUOTED = 40;

function place(fileName: string, line: number | undefined): string {
  return line === undefined ? fileName : `${fileName}, line ${line}`;
}

export function fileError(fileName: string, line: number | undefined, cause: string): MeshError {
  return new MeshError('invalid-file', `${place(fileName, line)}: ${cause}`);
}

export function fileWarning(code: string, fileName: string, line: number | undefined, cause: string): MeshWarning {
  return { code, message: `${place(fileName, line)}: ${cause}` };
}

/** A piece of a file, made short and printable enough for a one-line message. */
export function quote(text: string): string {
  const short = text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED)}…` : text;
  return `"${short.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '\uFFFD')}"`;
}

export function optionError(name: string, expected: string, value: unknown): MeshError {
  const shown = typeof value === 'string' ? quote(value) : show(value);
  return new MeshError('invalid-option', `${name} must be ${expected}, not ${shown}.`);
}
