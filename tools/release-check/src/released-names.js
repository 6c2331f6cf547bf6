import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { createProgram } from './compiler.js';
import { listPackages, publicEntries, ROOT } from './packages.js';

export const RELEASED_FOLDER = join(ROOT, 'tools', 'release-check', 'released');
export const RELEASED_NAMES = join(RELEASED_FOLDER, 'names.txt');

const WARNING_CODE = /(?:[wW]arn\w*\(\s*(?:[\w.]+,\s*)?|\bcode: )['"]([a-z]+(?:-[a-z]+)+)['"]/g;
const WARNING_TABLE = /^\| Warning +\|.*(?:\n\|.*)+/gm;

/** All that users may rely on in the build, a name a line: exports, their fields and choices, flags and warning codes. */
export function listNames() {
  const codes = Array.from(builtCode().matchAll(WARNING_CODE), ([, code]) => `warning ${code}`);
  return [...new Set([...exportedNames(), ...flags(), ...codes, ...documentedWarnings()])].sort();
}

/** The names of the last release that the build lacks. */
export function missingNames() {
  const [present, code] = [new Set(listNames()), builtCode()];
  const isKept = (/** @type {string} */ name) =>
    present.has(name) || (name.startsWith('warning ') && code.includes(`'${name.split(' ')[1]}'`));
  return readFileSync(RELEASED_NAMES, 'utf8')
    .trim()
    .split('\n')
    .filter((name) => !isKept(name));
}

function exportedNames() {
  const entries = publicEntries();
  const program = createProgram(entries.map(({ types }) => types));
  const checker = program.getTypeChecker();
  return entries.flatMap(({ name, types }) => {
    const file = program.getSourceFile(types);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${types} is missing. Build the packages first.`);
    return checker.getExportsOfModule(module).flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      // The facade has every type, so the others need only their names.
      const parts = name.startsWith('meshwright') ? partsOf(checker, checker.getDeclaredTypeOfSymbol(symbol)) : [];
      return ['', ...parts].map((part) => `${name} ${alias.name}${part}`);
    });
  });
}

/** @type {(checker: ts.TypeChecker, type: ts.Type) => string[]} Our own fields, and the strings that are allowed. */
function partsOf(checker, type) {
  /** @type {(union: ts.Type) => string[]} */
  const choices = (union) =>
    (union.isUnion() ? union.types : [union]).flatMap((member) => (member.isStringLiteral() ? `=${member.value}` : []));
  const fields = checker
    .getPropertiesOfType(type)
    .filter(({ name }) => !name.startsWith('__'))
    .filter(
      ({ declarations = [] }) => !declarations.some((node) => /node_modules/.test(node.getSourceFile().fileName)),
    );
  return [
    ...choices(type),
    ...fields.flatMap((field) =>
      ['', ...choices(checker.getTypeOfSymbol(field))].map((choice) => `.${field.name}${choice}`),
    ),
  ];
}

function flags() {
  return ['meshwright', 'meshwright-triangle'].flatMap((command) => {
    const launcher = join(ROOT, 'packages', 'cli', 'bin', `${command}.js`);
    const help = execFileSync(process.execPath, [launcher, '--help'], { encoding: 'utf8' });
    const listed = help.match(/^ {2}-.*?(?= {2}|$)/gm) ?? [];
    return listed.flatMap((line) => line.match(/(?<= )--?[\w-]+/g) ?? []).map((flag) => `command ${command} ${flag}`);
  });
}

/** Some codes are put together at run time. */
function documentedWarnings() {
  const docs = join(ROOT, 'docs');
  const pages = readdirSync(docs).filter((name) => name.endsWith('.md'));
  const tables = pages.flatMap((name) => readFileSync(join(docs, name), 'utf8').match(WARNING_TABLE) ?? []);
  const firstCells = tables.flatMap((table) => table.match(/^\|[^|]*/gm) ?? []).join();
  return Array.from(firstCells.matchAll(/`([a-z-]+)`/g), ([, code]) => `warning ${code}`);
}

function builtCode() {
  const files = listPackages().flatMap(({ folder }) =>
    readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, 'dist', name)),
  );
  return files
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
}
