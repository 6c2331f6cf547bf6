import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../src/packages.js';
import { missingNames, RELEASED_FOLDER } from '../../src/released-names.js';
import { run } from './consumer.js';

const COMMAND = join(ROOT, 'packages/cli/bin/meshwright.js');
const FILES = join(RELEASED_FOLDER, 'files');

test('no export, field, choice, flag or code of the last release is gone', () => {
  expect(missingNames()).toEqual([]);
});

// Beside each stored file stands the JSON that its own release converted it to.
const stored = readdirSync(FILES).filter((name) => name.endsWith('.expected'));
test.each(stored)('a stored file opens whole: %s', async (name) => {
  const args = [COMMAND, name.replace(/\.expected$/, ''), '--to', 'json'];
  const found = JSON.parse(await run(process.execPath, args, { cwd: FILES }));
  expect(found).toMatchObject(JSON.parse(readFileSync(join(FILES, name), 'utf8')));
});
