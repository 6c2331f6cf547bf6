import { type ParsedFile, readAnyFormat } from 'meshwright';
import { companionIn } from '../sources/files.js';
import type { FileSource, Source } from '../sources/source.js';

/** Remembers the last files that it parsed, since most jobs change only the settings. */
export class SourceReader {
  private last?: { key: string; parsed: ParsedFile };

  async read(source: Source): Promise<ParsedFile> {
    if (source.kind === 'geometry') return { kind: 'input', input: source.geometry, options: {}, warnings: [] };
    const key = JSON.stringify([source.id, source.readOptions]);
    if (this.last?.key !== key) this.last = { key, parsed: await parse(source) };
    return this.last.parsed;
  }
}

async function parse({ files, readOptions }: FileSource): Promise<ParsedFile> {
  const contents = await Promise.all(files.map(contentOf));
  return readAnyFormat(contents[0], {
    ...readOptions,
    fileName: files[0].name,
    companion(extension) {
      const file = companionIn(files, extension);
      return file && { fileName: file.name, content: contents[files.indexOf(file)] };
    },
  });
}

async function contentOf(file: File): Promise<ArrayBuffer> {
  try {
    return await file.arrayBuffer();
  } catch (cause) {
    throw new Error(`${file.name}: the browser could not read it. If it is a folder, open the files in it.`, { cause });
  }
}
