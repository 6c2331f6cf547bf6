// Lets a package manager install the whole repository from git as one package. It knows nothing of the workspace, so
// this compiles every package into the root's dist/, where they import each other by relative paths.

import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { bundlePackage } from '../../bundle/src/bundle.js';
import { entryPaths, listPackages, ROOT } from './packages.js';

const PACKAGES = join(ROOT, 'packages');
const BUILT = join(ROOT, 'dist');
const IMPORT = /(?<=\b(?:from ?|import ?|import\()['"`])[@\w][\w/-]*(?=['"`])/g;
const ENTRIES = Object.fromEntries(
  Object.entries(entryPaths((entry) => entry)).map(([name, [file]]) => [name, join(BUILT, relative(PACKAGES, file))]),
);

rmSync(BUILT, { recursive: true, force: true });
compile();
for (const { shortName, folder, manifest } of inOrderOfImports(listPackages())) {
  // The command reads its version here, and a bundler looks here for `sideEffects`.
  const { version, type, sideEffects } = manifest;
  ts.sys.writeFile(join(BUILT, shortName, 'package.json'), JSON.stringify({ version, type, sideEffects }));
  for (const name of manifest.bin ? readdirSync(join(folder, 'bin')) : []) {
    ts.sys.writeFile(join(BUILT, shortName, 'bin', name), readFileSync(join(folder, 'bin', name), 'utf8'));
  }
  if (manifest.scripts.build.includes('tools/bundle')) await bundlePackage(join(BUILT, shortName), manifest, ENTRIES);
}
for (const file of ts.sys.readDirectory(BUILT, ['.js', '.ts'])) {
  ts.sys.writeFile(file, withRelativeImports(readFileSync(file, 'utf8'), file));
}

/** @param {ReturnType<typeof listPackages>} packages Each comes out after those that it depends on. */
function inOrderOfImports(packages) {
  /** @type {(one: (typeof packages)[number]) => number} */
  const depth = ({ manifest: { dependencies = {} } }) =>
    1 + Math.max(0, ...packages.filter(({ manifest }) => manifest.name in dependencies).map(depth));
  return packages.toSorted((a, b) => depth(a) - depth(b));
}

/** One program for all packages is several times as fast as one each. */
function compile() {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent({ ...config, include: ['*/src'] }, ts.sys, PACKAGES);
  const paths = entryPaths((entry) => entry.replace('/dist/', '/src/'));
  // The type packages of each package's own dependencies are not installed here, and CI has checked the types.
  const program = ts.createProgram(fileNames, { ...options, paths, rootDir: PACKAGES, outDir: BUILT, noCheck: true });
  const { emitSkipped, diagnostics } = program.emit(undefined, (file, text) => {
    const [shortName, , ...rest] = relative(BUILT, file).split(sep);
    ts.sys.writeFile(join(BUILT, shortName, 'dist', ...rest), text);
  });
  if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

/** @type {(text: string, file: string) => string} */
function withRelativeImports(text, file) {
  return text.replace(IMPORT, (name) => {
    if (!Object.hasOwn(ENTRIES, name)) return name;
    return `./${relative(dirname(file), ENTRIES[name]).replaceAll(sep, '/')}`;
  });
}
