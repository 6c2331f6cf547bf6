import { writeFileSync } from 'node:fs';
import { listNames, RELEASED_NAMES } from './released-names.js';

writeFileSync(RELEASED_NAMES, `${listNames().join('\n')}\n`);
