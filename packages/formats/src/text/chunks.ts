import { MeshError } from '@meshwright/mesh-data';
import { refuse } from '@meshwright/mesh-data/internal';

const CHUNK_LENGTH = 1 << 16;
/** V8's limit, which is the lowest among the JavaScript engines. */
export const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** The texts of `count` rows, gathered into chunks that are worth a write each. */
export function* rows(count: number, row: (index: number) => string): Generator<string> {
  let chunk = '';
  for (let index = 0; index < count; index++) {
    chunk += row(index);
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
  }
  if (chunk !== '') yield chunk;
}

/** A writer's output as one string. */
export function joinChunks(chunks: Iterable<string>): string {
  if (!(Symbol.iterator in Object(chunks))) {
    refuse('invalid-input', 'chunks', chunks, 'the text that one writer yields');
  }
  const gathered: string[] = [];
  let length = 0;
  for (const chunk of chunks) {
    if (typeof chunk !== 'string') refuse('invalid-input', `Chunk ${gathered.length}`, chunk, 'a string');
    length += chunk.length;
    if (length > MAX_STRING_LENGTH) {
      throw new MeshError('too-large', 'The text is too long for one string. Write its chunks one by one.');
    }
    gathered.push(chunk);
  }
  return gathered.join('');
}
