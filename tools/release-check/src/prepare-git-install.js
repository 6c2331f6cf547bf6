// The root package's `prepare` script. It lets npm install the whole repository from git as one package.
// npm knows nothing of the workspace, so this compiles the packages and copies them to where they find each other.

import { cpSync, existsSync, rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { entryPaths, listPackages, ROOT } from './packages.js';

const PACKAGES = join(ROOT, 'packages');

const isPnpmCheckout = existsSync(join(ROOT, 'node_modules', '.pnpm'));
if (!isPnpmCheckout) {
  await compile();
  copyToSharedModules();
}

/** One program for all packages is several times as fast as one each. */
async function compile() {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent({ ...config, include: ['*/src'] }, ts.sys, PACKAGES);
  const paths = entryPaths((entry) => entry.replace('/dist/', '/src/'));
  const outDir = join(ROOT, 'out');
  // The type packages of each package's own dependencies are not installed here, and CI has checked the types.
  const program = ts.createProgram(fileNames, { ...options, paths, rootDir: PACKAGES, outDir, noCheck: true });
  const { emitSkipped, diagnostics } = program.emit(undefined, (file, text) => {
    const [shortName, , ...rest] = relative(outDir, file).split(sep);
    ts.sys.writeFile(join(PACKAGES, shortName, 'dist', ...rest), text);
  });
  if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

/** Copies, because npm packs no links. */
function copyToSharedModules() {
  const modules = join(PACKAGES, 'node_modules');
  rmSync(modules, { recursive: true, force: true });
  for (const { folder, manifest } of listPackages()) {
    for (const name of ['package.json', ...manifest.files]) {
      cpSync(join(folder, name), join(modules, manifest.name, name), { recursive: true });
    }
  }
}
