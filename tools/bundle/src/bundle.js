import { readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { build } from 'rolldown';

/** The command imports these only for the jobs that need them. They bring large libraries, and files for workers. */
const LOADED_ON_DEMAND = /^(?:meshwright\/|@meshwright\/(?:formats-|parallel))/;

/** Rolldown declares a class with `var`, which V8 cannot take for constant. With `const`, refinement takes a quarter less time. */
const CONSTANT_CLASSES = {
  name: 'constant-classes',
  renderChunk: (/** @type {string} */ code) => code.replace(/^var (?=[\w$]+ = class\b)/gm, 'const '),
};

/**
 * Replaces the entries of a compiled package by bundles.
 * @param {string} folder It holds `dist`.
 * @param {{ exports?: Record<string, string | object>, bin?: Record<string, string> }} manifest
 * @param {Record<string, string>} [files] Where to find entries of our packages that are not linked, by name.
 */
export async function bundlePackage(folder, { exports = {}, bin = {} }, files = {}) {
  // Other entries are large anyway, and may start workers by the paths of their files.
  const entries = [exports['.'], exports['./internal']].filter((entry) => typeof entry === 'string');
  if (entries.length > 0) await bundleLibrary(entries.map((entry) => join(folder, entry)));
  for (const launcher of Object.values(bin)) {
    const [, main = ''] = /from '(.*)'/.exec(readFileSync(join(folder, launcher), 'utf8')) ?? [];
    await bundleCommand(join(folder, dirname(launcher), main), files);
  }
}

/** @param {string[]} input Other packages stay imports, so there is one copy of each class however it is reached. */
async function bundleLibrary(input) {
  await build({
    input,
    external: (name) => !name.startsWith('.') && !isAbsolute(name),
    platform: 'neutral',
    plugins: [CONSTANT_CLASSES],
    output: {
      dir: dirname(input[0]),
      chunkFileNames: 'shared.bundle.js',
      minifyInternalExports: false,
      comments: { jsdoc: false },
    },
  });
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
