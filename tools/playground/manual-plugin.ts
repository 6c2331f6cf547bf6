import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked, type Token } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { Plugin } from 'vite';

const REPOSITORY = new URL('../../', import.meta.url);
const FRONT_PAGE = 'README.md';
/** What the manual is made of. turbo.json lists the same as the build's inputs. */
const MANUAL_FILE = /^(?:README\.md|CONTRIBUTING\.md|docs\/.+\.\w+)$/;
const OUTSIDE_LINK = /^(?:\w+:|#)/;

/** Builds the manual into the folder `manual`, so that the page's link to it works on any host. */
export function manual(): Plugin {
  return {
    name: 'manual',
    generateBundle() {
      const emit = (path: string, source: string | Uint8Array): string =>
        this.emitFile({ type: 'asset', fileName: `manual/${path}`, source });
      emit('manual.css', readFileSync(new URL('src/styles/manual.css', import.meta.url)));
      // A set's loop also visits what is added along the way.
      const linked = new Set([FRONT_PAGE]);
      for (const path of linked) {
        const content = readFileSync(new URL(path, REPOSITORY));
        emit(asHtml(path), path.endsWith('.md') ? pageOf(path, content.toString(), linked) : content);
      }
    },
  };
}

function pageOf(path: string, markdown: string, linked: Set<string>): string {
  const follow = (href: string): string | undefined => {
    if (OUTSIDE_LINK.test(href)) return href;
    const target = posix.join(posix.dirname(path), href.split('#')[0]);
    if (!MANUAL_FILE.test(target) || !existsSync(new URL(target, REPOSITORY))) return undefined;
    linked.add(target);
    return asHtml(href);
  };
  const walkTokens = (token: Token): void => {
    if (token.type === 'html') for (const [, src] of token.raw.matchAll(/src="([^"]+)"/g)) follow(src);
    if (token.type !== 'link' && token.type !== 'image') return;
    const href = follow(token.href);
    // A link to what the manual does not hold, such as source code, stays as its text.
    Object.assign(token, href === undefined ? { type: 'text' } : { href });
  };
  const body = new Marked(gfmHeadingId(), { walkTokens }).parse(markdown, { async: false });
  const root = '../'.repeat(path.split('/').length - 1);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${/<h1[^>]*>([^<]*)/.exec(body)?.[1] ?? 'Meshwright'}</title>
<link rel="icon" href="data:," />
<link rel="stylesheet" href="${root}manual.css" />
<nav><a href="${root}${asHtml(FRONT_PAGE)}">Manual</a> <a href="${root}../">Playground</a></nav>
<main>${body}</main>
</html>
`;
}

function asHtml(path: string): string {
  return path.replace(/\.md(?=#|$)/, '.html');
}
