import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {Record<string, string | { default: string }>} [exports]
 * @property {string} version
 * @property {string} type
 * @property {{ build: string }} scripts
 * @property {boolean} sideEffects
 * @property {Record<string, string>} [bin]
 * @property {string[]} files
 * @property {Record<string, string>} [dependencies]
 */

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** @type {(folder: string) => Manifest} */
export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The packages that are published. */
export function listPackages() {
  return readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .map(({ name }) => {
      const folder = join(ROOT, 'packages', name);
      return { shortName: name, folder, manifest: readManifest(folder) };
    });
}

/**
 * TypeScript's `paths` for every entry of every package, so that they resolve without being linked.
 * @param {(entry: string) => string} locate Where to look for an entry such as `./dist/index.js`.
 */
export function entryPaths(locate) {
  return Object.fromEntries(
    listPackages().flatMap(({ folder, manifest }) =>
      entriesOf(manifest).map(([name, entry]) => [name, [join(folder, locate(entry))]]),
    ),
  );
}

/** What users may import, with the built declarations of each. */
export function publicEntries() {
  return listPackages()
    .flatMap(({ folder, manifest }) =>
      entriesOf(manifest).map(([name, entry]) => ({ name, types: join(folder, entry.replace(/\.js$/, '.d.ts')) })),
    )
    .filter(({ name }) => !name.endsWith('/internal'));
}

/** @type {(manifest: Manifest) => [name: string, entry: string][]} */
function entriesOf({ name, exports = {} }) {
  return Object.entries(exports)
    .filter(([key]) => key !== './package.json')
    .map(([key, entry]) => [name + key.slice(1), typeof entry === 'string' ? entry : entry.default]);
}
