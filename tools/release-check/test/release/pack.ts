import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listPackages } from '../../src/packages.js';

/** Packs every package once, into a folder outside the checkout that the checks then work in. */
export default function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'meshwright-release-')));
  const tarballs = {};
  for (const { shortName, folder, manifest } of listPackages()) {
    const destination = join(scratch, 'tarballs', shortName);
    execFileSync('pnpm', ['pack', '--pack-destination', destination], { cwd: folder });
    tarballs[manifest.name] = join(destination, readdirSync(destination)[0]);
  }
  provide('scratch', scratch);
  provide('tarballs', tarballs);
  return () => rmSync(scratch, { recursive: true });
}
