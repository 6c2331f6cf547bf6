import { mkdir, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

/** Writes text, or a writer's chunks of it, into examples/out, and returns the file's path. */
export async function save(name, content) {
  const folder = new URL('../out/', import.meta.url);
  const path = fileURLToPath(new URL(name, folder));
  await mkdir(folder, { recursive: true });
  await writeFile(path, content);
  console.log(`Wrote ${path}`);
  return path;
}
