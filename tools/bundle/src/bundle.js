import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'rolldown';
import { CONSTANT_CLASSES } from './constant-classes.js';
import { bundleLibrary } from './library.js';

/** The command imports these only for the jobs that need them. They bring large libraries, and files for workers. */
const LOADED_ON_DEMAND = /^(?:meshwright\/|@meshwright\/(?:formats-|parallel))/;

/**
 * Replaces the entries of a compiled package by bundles.
 * @param {string} folder It holds `dist`.
 * @param {{ exports?: Record<string, string | object>, bin?: Record<string, string> }} manifest
 * @param {Record<string, string>} [files] Where to find entries of our packages that are not linked, by name.
 */
export async function bundlePackage(folder, { exports = {}, bin = {} }, files = {}) {
  // Other entries are large anyway, and may start workers by the paths of their files.
  if (typeof exports['.'] === 'string') await bundleLibrary(join(folder, exports['.']), files);
  for (const launcher of Object.values(bin)) {
    const [, main = ''] = /from '(.*)'/.exec(readFileSync(join(folder, launcher), 'utf8')) ?? [];
    await bundleCommand(join(folder, dirname(launcher), main), files);
  }
}

/** @type {(input: string, files: Record<string, string>) => Promise<void>} Nothing imports a command, so it may have its own copies. */
async function bundleCommand(input, files) {
  await build({
    input,
    external: LOADED_ON_DEMAND,
    platform: 'node',
    preserveEntrySignatures: 'allow-extension',
    plugins: [{ name: 'our-packages', resolveId: (name) => files[name] }, CONSTANT_CLASSES],
    output: {
      dir: dirname(input),
      chunkFileNames: '[name].bundle.js',
      comments: false,
      // Less text is quicker to parse. The code itself is left as it was tuned.
      minify: { compress: false, mangle: true },
      postFooter: ({ moduleIds }) => licences(moduleIds),
    },
  });
}

/** @param {string[]} modules */
function licences(modules) {
  const folders = new Set(modules.flatMap((file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? []));
  const texts = [...folders].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map(
        (name) =>
          `/*! Includes ${folder.split(/[\\/]/).at(-1)}:\n\n${readFileSync(join(folder, name), 'utf8').trim()}\n*/`,
      ),
  );
  return texts.join('\n');
}
