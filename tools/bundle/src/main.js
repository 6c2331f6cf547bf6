import { readFileSync } from 'node:fs';
import { bundlePackage } from './bundle.js';

await bundlePackage(process.cwd(), JSON.parse(readFileSync('package.json', 'utf8')));
