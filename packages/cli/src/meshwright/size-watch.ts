import { MAX_STRING_LENGTH } from '@meshwright/formats/internal';
import type { FileFormat } from 'meshwright';

/** Passes the chunks on, and adds a warning if they make more JSON than the readers can take. */
export function* watchSize(
  chunks: Iterable<string>,
  format: FileFormat,
  name: string,
  warnings: string[],
): Generator<string> {
  let length = 0;
  for (const chunk of chunks) {
    length += chunk.length;
    yield chunk;
  }
  if ((format === 'json' || format === 'geojson') && length > MAX_STRING_LENGTH) {
    warnings.push(
      `Warning: ${name} is over 512 MiB, so meshwright cannot read it back. An .ele file has no such limit.`,
    );
  }
}
