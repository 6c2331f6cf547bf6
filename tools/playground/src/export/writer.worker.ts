import {
  type AnyFormatWriteOptions,
  type Mesh,
  type WritableFormat,
  writeAnyFormat,
  writeTriangleFiles,
} from 'meshwright';
import { messageOf } from '../words.js';

export type DownloadFormat = WritableFormat | 'triangle';

export interface WriteRequest {
  mesh: Mesh;
  format: DownloadFormat;
  options: AnyFormatWriteOptions;
}

export type WriteReply = { files: { extension: string; content: Blob }[] } | { error: string };

addEventListener('message', ({ data }: MessageEvent<WriteRequest>) => postMessage(write(data)));

function write({ mesh, format, options }: WriteRequest): WriteReply {
  const { firstNumber, holes, regions } = options;
  try {
    const texts: Record<string, Iterable<string>> = format === 'triangle'
      ? { ...writeTriangleFiles(mesh, { firstNumber, holes, regions }) }
      : { [format]: writeAnyFormat(mesh, format, options) };
    // Browsers add ".txt" to the name of what they take for plain text.
    const type = 'application/octet-stream';
    const files = Object.entries(texts).map(([extension, text]) => ({
      extension,
      content: new Blob([...text], { type }),
    }));
    return { files };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
