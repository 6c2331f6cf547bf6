import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { API_FOLDER, listApis } from './api-listing.js';

const listings = listApis();
rmSync(API_FOLDER, { recursive: true, force: true });
mkdirSync(API_FOLDER);
for (const [fileName, text] of listings) writeFileSync(join(API_FOLDER, fileName), text);
