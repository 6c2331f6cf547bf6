import { encodingOfCodePage, fileWarning, quote } from '@meshwright/formats/internal';
import type { MeshWarning } from '@meshwright/mesh-data';
import { companionText, type MapFile, readAll } from './byte-source.js';
import { shellWord } from './file-kinds.js';

/** The encoding of a file's text: by its .cpg, else UTF-8 if it can be, else the code page that its header implies. */
export async function findEncoding(
  file: MapFile,
  text: Uint8Array,
  warnings: MeshWarning[],
  implied?: string,
): Promise<string> {
  const stated = await companionText(file, 'cpg');
  const known = stated === undefined ? undefined : encodingNamed(stated);
  if (known) return known;
  if (isUtf8(text)) return 'utf-8';
  const ofHeader = stated === undefined && implied !== undefined && encodingNamed(implied);
  if (ofHeader) return ofHeader;
  const cause = stated === undefined ? 'it is not in UTF-8' : `the code page ${quote(stated)} is not known`;
  const convert = `ogr2ogr -oo ENCODING=CP850 -lco ENCODING=UTF-8 converted.shp ${shellWord(file.name)}`;
  const remedy = `For another, name it in a .cpg file, or ${/\.shp$/i.test(file.name) ? `convert it, as in: ${convert}` : 'save it as UTF-8.'}`;
  warnings.push(
    fileWarning('guessed-encoding', file.name, undefined, `${cause}, so its text was read as Windows-1252. ${remedy}`),
  );
  return 'windows-1252';
}

/** A text file for the readers of `formats`. They know Unicode, but would lose the letters of a code page, and so merge names. */
export async function readText(file: MapFile, warnings: MeshWarning[]): Promise<Uint8Array | string> {
  const bytes = await readAll(file.source, file.name);
  const isWide = bytes.subarray(0, 2).some((byte) => byte === 0 || byte === 0xff);
  if (isWide || isUtf8(bytes)) return bytes;
  return new TextDecoder(await findEncoding(file, bytes, warnings)).decode(bytes);
}

/** A .cpg says "UTF-8", "1252", "ANSI 1251", "CP936", "88591" or the like. */
function encodingNamed(text: string): string | undefined {
  const page = /^(?:ansi|oem|cp|windows)?[ -]?(\d+)$/i.exec(text)?.[1];
  const part = /^(?:iso)?[ _-]?8859[ _-]?(\d+)$/i.exec(text)?.[1];
  const label = part ? `iso-8859-${part}` : page ? encodingOfCodePage(page) : text;
  try {
    new TextDecoder(label);
    return label;
  } catch {
    return undefined;
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
