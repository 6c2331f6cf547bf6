import { join, resolve, sep } from 'node:path';
import ts from 'typescript';
import { createProgram } from './compiler.js';
import { publicEntries, ROOT } from './packages.js';

export const API_FOLDER = join(ROOT, 'tools', 'release-check', 'api');

/** The text of each public entry's listing, by file name. It is made from the built declarations. */
export function listApis() {
  const entries = publicEntries();
  const program = createProgram(entries.map(({ types }) => types));
  return new Map(
    entries.map(({ name, types }) => [
      `${name.replace('@meshwright/', '').replace('/', '-')}.txt`,
      `// The public API of ${name}. To update it, run: pnpm api\n\n${listApi(program, types)}\n`,
    ]),
  );
}

/**
 * The exports in alphabetical order, and then the declarations that they refer to and no package exports.
 * @param {ts.Program} program
 * @param {string} entry
 */
function listApi(program, entry) {
  const checker = program.getTypeChecker();
  const publicSymbols = new Set(
    program
      .getRootFileNames()
      .flatMap((file) => exportsOf(program, file))
      .map((alias) => unalias(checker, alias)),
  );
  const own = [];
  const reexported = [];
  /** @type {Set<ts.Symbol>} */
  const reached = new Set();
  for (const alias of exportsOf(program, entry)) {
    const symbol = unalias(checker, alias);
    if (statementsOf(symbol, resolve(entry, '..')).length === 0) {
      reexported.push(alias.name);
      continue;
    }
    reached.add(symbol);
    const isTypeOnly = symbol.valueDeclaration && alias.declarations?.some(ts.isTypeOnlyExportDeclaration);
    const note = `// Exported as ${isTypeOnly ? 'the type ' : ''}${alias.name}\n`;
    own.push(isTypeOnly || alias.name !== symbol.name ? note + print(symbol) : print(symbol));
  }

  /** @param {ts.Node} node */
  const follow = (node) => {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = found && unalias(checker, found);
    if (symbol && !publicSymbols.has(symbol) && statementsOf(symbol).length > 0) reached.add(symbol);
    ts.forEachChild(node, follow);
  };
  // A set's iteration takes in what is added on the way.
  for (const symbol of reached) statementsOf(symbol).forEach(follow);
  const hidden = [...reached].filter((symbol) => !publicSymbols.has(symbol)).map(print);

  return [
    ...own,
    ...(hidden.length > 0 ? ['// Referred to above, but not exported', ...hidden.sort()] : []),
    ...(reexported.length > 0 ? [`// Re-exported from the other packages\n\n${reexported.join('\n')}`] : []),
  ].join('\n\n');
}

/** @type {(program: ts.Program, fileName: string) => ts.Symbol[]} */
function exportsOf(program, fileName) {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(fileName);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${fileName} is missing. Build the packages first.`);
  return checker.getExportsOfModule(module).toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** @type {(checker: ts.TypeChecker, symbol: ts.Symbol) => ts.Symbol} */
function unalias(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** @type {(symbol: ts.Symbol, folder?: string) => ts.Node[]} The top-level statements in `folder` that declare it. */
function statementsOf(symbol, folder = join(ROOT, 'packages')) {
  return (symbol.declarations ?? [])
    .map((declaration) => (ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration))
    .filter(({ parent }) => parent && ts.isSourceFile(parent) && resolve(parent.fileName).startsWith(folder + sep));
}

/** @param {ts.Symbol} symbol */
function print(symbol) {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  return statementsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .map((text) => text.replace(/^(export )?(declare )?/, ''))
    .join('\n');
}
