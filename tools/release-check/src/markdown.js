import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { marked } from 'marked';
import ts from 'typescript';
import { createProgram } from './compiler.js';
import { ROOT } from './packages.js';

/** @param {string} markdown */
function tokensOf(markdown) {
  /** @type {import('marked').Token[]} */
  const tokens = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

/** @type {(markdown: string) => string[]} */
export function typeScriptBlocks(markdown) {
  return tokensOf(markdown).flatMap((token) =>
    token.type === 'code' && /^(ts|typescript)\b/.test(token.lang ?? '') ? token.text : [],
  );
}

/**
 * Checks each block as a module of its own, and lists the errors of each. A block may import what the examples do.
 * @param {string[]} blocks
 */
export function typeErrors(blocks) {
  const texts = new Map(
    blocks.map((block, i) => [join(ROOT, 'examples', `block-${i}.mts`).replaceAll('\\', '/'), block]),
  );
  const program = createProgram([...texts.keys()], texts);
  return [...texts].map(([fileName, block]) => {
    const file = program.getSourceFile(fileName);
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return errors.map(({ start = 0, messageText }) => {
      const line = block.split('\n')[file?.getLineAndCharacterOfPosition(start).line ?? 0];
      return `${ts.flattenDiagnosticMessageText(messageText, ' ')} In: ${line.trim()}`;
    });
  });
}

/**
 * The relative links and images that lead to no file, or to no heading in it.
 * @param {string} page The path of the page.
 */
export function brokenLinks(page, markdown = readFileSync(page, 'utf8')) {
  const links = tokensOf(markdown).flatMap((token) => {
    if (token.type === 'link' || token.type === 'image') return token.href;
    return token.type === 'html' ? [...token.raw.matchAll(/\b(?:src|href)="([^"]*)"/g)].map((match) => match[1]) : [];
  });
  return links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const target = path ? resolve(dirname(page), path) : page;
    if (!existsSync(target)) return true;
    if (!anchor || !target.endsWith('.md')) return false;
    return !anchorsOf(path ? readFileSync(target, 'utf8') : markdown).includes(anchor);
  });
}

/** @type {(markdown: string) => string[]} As GitHub makes them from the headings. */
function anchorsOf(markdown) {
  const slugs = tokensOf(markdown).flatMap((token) =>
    token.type === 'heading'
      ? token.text
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, '')
          .replaceAll(' ', '-')
      : [],
  );
  return slugs.map((slug, i) => {
    const repeats = slugs.slice(0, i).filter((earlier) => earlier === slug).length;
    return repeats > 0 ? `${slug}-${repeats}` : slug;
  });
}
