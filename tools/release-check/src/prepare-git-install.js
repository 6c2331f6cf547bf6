// The root package's `prepare` script, which is all that npm and Yarn 1 run to install from git. It also runs after
// each `pnpm install` in a checkout, where it must cost nothing. pnpm's own install from git builds in `prepack`.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './packages.js';

const isPnpmCheckout = existsSync(join(ROOT, 'node_modules', '.pnpm'));
if (!isPnpmCheckout) await import('./build-git-install.js');
