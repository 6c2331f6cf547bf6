import {
  type AnyFormatWriteOptions,
  type Mesh,
  type WritableFormat,
  writeAnyFormat,
  writeGlb,
  writeTriangleFiles,
} from 'meshwright';
import { messageOf } from '../words.js';

export type DownloadFormat = WritableFormat | 'triangle' | 'glb';

export interface WriteRequest {
  mesh: Mesh;
  format: DownloadFormat;
  options: AnyFormatWriteOptions;
  /** The text of a .prj file. */
  wkt?: string;
}

export type WriteReply = { files: { extension: string; content: Blob }[]; warnings: string[] } | { error: string };

/** Browsers add ".txt" to the name of what they take for plain text. */
const BYTES = { type: 'application/octet-stream' };

addEventListener('message', ({ data }: MessageEvent<WriteRequest>) => postMessage(write(data)));

function write(request: WriteRequest): WriteReply {
  const warnings = new Set<string>();
  try {
    const chunks = chunksByExtension(request, ({ message }) => warnings.add(message));
    const files = Object.entries(chunks).map(([extension, parts]) => ({
      extension,
      content: new Blob([...parts], BYTES),
    }));
    return { files, warnings: [...warnings] };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

function chunksByExtension(
  { mesh, format, options, wkt }: WriteRequest,
  onWarning: AnyFormatWriteOptions['onWarning'],
): Record<string, Iterable<BlobPart>> {
  const { firstNumber, holes, regions, order } = options;
  if (format === 'glb') return { glb: writeGlb(mesh) };
  if (format === 'triangle') return { ...writeTriangleFiles(mesh, { firstNumber, holes, regions, order, onWarning }) };
  // A .2dm file has no place for its coordinate system, which map programs look for beside it.
  const projection = format === '2dm' && wkt ? { prj: [wkt] } : undefined;
  return { [format]: writeAnyFormat(mesh, format, { ...options, onWarning }), ...projection };
}
