import { realpathSync } from 'node:fs';
import { hasCode } from '../command-error.js';

/** The system's own answer is the more exact, but some Windows drives, such as RAM disks, have none to give. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (hasCode(error, 'ENOENT') && process.platform !== 'win32') throw error;
    return realpathSync(path);
  }
}
