import { existsSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { build } from 'rolldown';
import { CONSTANT_CLASSES } from './constant-classes.js';

const BOTH_ENTRIES = '\0both-entries';

/**
 * Makes a library one module. That is its `internal.js` if it has one, and `index.js` then only picks the public names.
 * @param {string} index The compiled main entry.
 * @param {Record<string, string>} files Where to find entries of our packages that are not linked, by name.
 */
export async function bundleLibrary(index, files) {
  const internal = internalBeside(index);
  const settings = (/** @type {string} */ input, /** @type {string} */ file) => ({
    input,
    platform: /** @type {const} */ ('neutral'),
    plugins: [bothEntries(index, internal), otherPackages(files), CONSTANT_CLASSES],
    output: { file, comments: { jsdoc: false } },
  });
  if (!existsSync(internal)) return void (await build(settings(index, index)));
  const [{ exports: publicNames }] = (await build({ ...settings(index, index), write: false })).output;
  await build(settings(BOTH_ENTRIES, internal));
  writeFileSync(index, `export { ${publicNames.join(', ')} } from './internal.js';\n`);
}

/** @param {string} index */
function internalBeside(index) {
  return join(dirname(index), 'internal.js');
}

/** @type {(...entries: string[]) => import('rolldown').Plugin} */
function bothEntries(...entries) {
  const code = entries.map((entry) => `export * from ${JSON.stringify(entry)};`).join('\n');
  return {
    name: 'both-entries',
    resolveId: (name) => (name === BOTH_ENTRIES ? name : undefined),
    load: (name) => (name === BOTH_ENTRIES ? code : undefined),
  };
}

/**
 * Other packages stay imports, so there is one copy of each class however it is reached. Ours are imported by their one
 * module, so they must have been bundled before.
 * @type {(files: Record<string, string>) => import('rolldown').Plugin}
 */
function otherPackages(files) {
  /** @type {Map<string | undefined, string>} */
  const packageOfIndex = new Map();
  return {
    name: 'other-packages',
    async resolveId(name, importer) {
      if (packageOfIndex.has(importer)) return { id: `${packageOfIndex.get(importer)}/internal`, external: true };
      if (name.startsWith('.') || isAbsolute(name)) return undefined;
      const index = /^@meshwright\/[^/]+$/.test(name) && (files[name] ?? (await this.resolve(name, importer))?.id);
      if (!index || !existsSync(internalBeside(index))) return { id: name, external: true };
      packageOfIndex.set(index, name);
      return index;
    },
  };
}
