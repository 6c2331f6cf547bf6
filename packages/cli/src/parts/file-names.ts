import { join } from 'node:path';

export function partFile(folder: string, part: number): string {
  return join(folder, `part-${part}.json`);
}

export function meshFile(folder: string, part: number): string {
  return join(folder, `mesh-${part}.json`);
}

export function isPartOrMeshFile(name: string): boolean {
  return /^(?:part|mesh)-\d+\.json$/.test(name);
}
