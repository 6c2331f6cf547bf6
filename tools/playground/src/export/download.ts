import type { DownloadFormat, WriteReply, WriteRequest } from './writer.worker.js';

export const FORMAT_LABELS: Record<DownloadFormat, string> = {
  svg: 'SVG picture (.svg)',
  json: 'Meshwright (.json)',
  geojson: 'GeoJSON (.geojson)',
  msh: 'Gmsh (.msh)',
  inp: 'Abaqus and CalculiX (.inp)',
  '2dm': 'SMS (.2dm)',
  vtu: 'VTK (.vtu)',
  glb: 'Binary glTF (.glb)',
  obj: 'Wavefront (.obj)',
  off: 'Geomview (.off)',
  triangle: 'Triangle, all three files',
  node: 'Triangle points (.node)',
  ele: 'Triangle elements (.ele)',
  poly: 'Triangle segments (.poly)',
};

export const SIX_NODE_FORMATS: DownloadFormat[] = ['msh', 'inp', 'vtu', 'triangle', 'node', 'ele'];

const LINK_LIFETIME_MS = 60_000;

/** Writes the mesh in a worker, hands the files to the browser, and says what was written. */
export async function download(stem: string, request: WriteRequest): Promise<string> {
  const worker = new Worker(new URL('./writer.worker.ts', import.meta.url), { type: 'module' });
  const reply = await new Promise<WriteReply>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve({ error: 'The writer could not be loaded, or ran out of memory.' });
    worker.postMessage(request);
  });
  worker.terminate();
  if ('error' in reply) throw new Error(reply.error);
  for (const { extension, content } of reply.files) saveFile(`${stem}.${extension}`, content);
  const names = reply.files.map(({ extension }) => `${stem}.${extension}`);
  return [`Wrote ${names.join(', ')}.`, ...reply.warnings].join(' ');
}

export function saveFile(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFETIME_MS);
}
