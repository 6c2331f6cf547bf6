import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, inject, test } from 'vitest';
import { API_FOLDER, listApis } from '../../src/api-listing.js';
import { listPackages, readManifest, ROOT } from '../../src/packages.js';
import { run } from './consumer.js';

const ATTW = fileURLToPath(new URL('../../node_modules/.bin/attw', import.meta.url));
const tarballs = inject('tarballs');
const manifests = listPackages().map(({ manifest }) => manifest);
const facade = manifests.find(({ name }) => name === 'meshwright');
const isOurs = (name) => name in tarballs;

describe.each(manifests.map((manifest) => [manifest.name, manifest]))('the tarball of %s', (name, manifest) => {
  const tarball = tarballs[name];

  test('holds the README, the licence and the build, and nothing else', async () => {
    const paths = (await run('tar', ['-tzf', tarball])).trim().split('\n');
    const topLevel = new Set(paths.map((path) => path.split('/')[1]));
    expect(topLevel).toEqual(new Set(['package.json', 'README.md', 'LICENSE', ...manifest.files]));
  });

  test('has the facade’s version and shape, and depends on exactly that version', async () => {
    const packed = JSON.parse(await run('tar', ['-xzOf', tarball, 'package/package.json']));
    const { version, license, type, sideEffects, engines } = facade;
    expect(packed).toMatchObject({ version, license, type, sideEffects, engines, description: expect.any(String) });
    const loose = Object.entries(packed.dependencies ?? {}).filter(
      ([needed, range]) => isOurs(needed) && range !== version,
    );
    expect(loose).toEqual([]);
  });

  test('passes publint', async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
      level: 'warning',
    });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  if (!manifest.exports) return;
  test('passes Are the Types Wrong', async () => {
    const options = ['--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'];
    expect(await run(ATTW, [tarball, ...options])).not.toContain('does not contain types');
  });
});

test('the root, which npm installs from git, has every package’s outside dependencies and commands', () => {
  const root = readManifest(ROOT);
  const outside = manifests
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !isOurs(name));
  expect(new Set(Object.entries(root.dependencies).map(String))).toEqual(new Set(outside.map(String)));
  expect(Object.keys(root.bin)).toEqual(manifests.flatMap(({ bin = {} }) => Object.keys(bin)));
});

test('the root has the facade’s entries', () => {
  const inRoot = JSON.stringify(facade.exports).replaceAll('./dist/', './dist/meshwright/dist/');
  expect(readManifest(ROOT).exports).toEqual(JSON.parse(inRoot));
});

test('Changesets versions all the packages together', () => {
  const { fixed } = JSON.parse(readFileSync(join(ROOT, '.changeset/config.json'), 'utf8'));
  expect(fixed.map((group) => new Set(group))).toEqual([new Set(Object.keys(tarballs))]);
});

test('the API listings are up to date; if not, run `pnpm api` and review the change', () => {
  const committed = readdirSync(API_FOLDER).map((name) => [name, readFileSync(join(API_FOLDER, name), 'utf8')]);
  expect(Object.fromEntries(committed)).toEqual(Object.fromEntries(listApis()));
});
