import { formatOfFileName, readableFormats } from 'meshwright';
import { type FileSource, newSourceId } from './source.js';

/** Of Triangle's files, each may need those after it. */
const TRIANGLE_SET = ['ele', 'poly', 'node'];

export function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, '');
}

export function companionIn(files: File[], extension: string): File | undefined {
  return files.slice(1).find(({ name }) => formatOfFileName(name) === extension);
}

/** Picks the one file, or the one set of Triangle's files, to read from those chosen. */
export async function sourceFromFiles(chosen: File[]): Promise<FileSource> {
  const [main, ...others] = chosen.toSorted((a, b) => rank(a) - rank(b));
  const isCompanion = (file: File): boolean =>
    rank(file) < TRIANGLE_SET.length && stemOf(file.name).toLowerCase() === stemOf(main.name).toLowerCase();
  const used = [main, ...others.filter(isCompanion)];
  const unused = others.filter((file) => !isCompanion(file));
  const names = (files: File[]): string => files.map(({ name }) => name).join(', ');
  return {
    kind: 'files',
    id: newSourceId(),
    name: main.name,
    about: `From ${names(used)}.${unused.length > 0 ? ` Not used: ${names(unused)}.` : ''}`,
    files: await Promise.all(used.map(snapshot)),
    readOptions: {},
  };
}

function rank({ name }: File): number {
  const order: (string | undefined)[] = [...TRIANGLE_SET, ...readableFormats];
  const index = order.indexOf(formatOfFileName(name));
  return index < 0 ? order.length : index;
}

/** A file becomes unreadable once it changes on disk. One that is so already is left for the mesher to report. */
async function snapshot(file: File): Promise<File> {
  try {
    return new File([await file.arrayBuffer()], file.name);
  } catch {
    return file;
  }
}
