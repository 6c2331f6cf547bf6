import { join } from 'node:path';
import ts from 'typescript';
import { entryPaths, ROOT } from './packages.js';

/**
 * A strict program that sees the built packages by name, as a user's would.
 * @param {string[]} fileNames
 * @param {Map<string, string>} [texts] Files that are not on the disk.
 */
export function createProgram(fileNames, texts = new Map()) {
  /** @type {ts.CompilerOptions} */
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules', '@types')],
    paths: entryPaths((entry) => entry.replace(/\.js$/, '.d.ts')),
  };
  const host = ts.createCompilerHost(options, true);
  host.readFile = (fileName) => texts.get(fileName) ?? ts.sys.readFile(fileName);
  return ts.createProgram(fileNames, options, host);
}
