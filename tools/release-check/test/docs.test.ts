import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { brokenLinks, typeErrors, typeScriptBlocks } from '../src/markdown.js';
import { ROOT } from '../src/packages.js';

const subfolders = (folder) =>
  readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? join(folder, entry.name) : [],
  );

const pages = ['.', 'docs', 'examples', ...subfolders('packages'), ...subfolders('tools')]
  .flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name)))
  .filter((path) => path.endsWith('.md') && !path.endsWith('CHANGELOG.md'));

describe('code', () => {
  const blocks = pages.flatMap((page) =>
    typeScriptBlocks(readFileSync(join(ROOT, page), 'utf8')).map((code, i) => ({
      name: `${page}, block ${i + 1}`,
      code,
    })),
  );
  let errors;
  beforeAll(() => void (errors = typeErrors(blocks.map(({ code }) => code))), 120_000);

  test.each(blocks.map(({ name }, i) => [name, i]))('%s has no type errors', (_, i) => {
    expect(errors[i]).toEqual([]);
  });

  test('a block cannot misuse the API or lean on another block', () => {
    const found = typeErrors([
      "import { mesh } from 'meshwright';\nmesh({}, { minAngle: '30' });",
      'const shared = 1;',
      'console.log(shared);',
    ]);
    expect(found.map((list) => list.length)).toEqual([1, 0, 1]);
  });
});

describe('links', () => {
  test.each(pages)('those of %s resolve', (page) => {
    expect(brokenLinks(join(ROOT, page))).toEqual([]);
  });

  test('missing files and headings are found', () => {
    const markdown =
      '# A `b`, c\n[1](#a-b-c) [2](#d) [3](package.json) ![4](gone.png) <img src="lost.svg"> `[5](code)`';
    expect(brokenLinks(join(ROOT, 'tools/release-check/README.md'), markdown)).toEqual(['#d', 'gone.png', 'lost.svg']);
  });
});
