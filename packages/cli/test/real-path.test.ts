import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { expect, it, onTestFinished, vi } from 'vitest';
import { realPath } from '../src/files/real-path.js';

it('finds a folder on a drive that cannot give its real path', () => {
  const native = vi.spyOn(realpathSync, 'native').mockImplementation(() => {
    throw Object.assign(new Error('illegal operation on a directory'), { code: 'EISDIR' });
  });
  onTestFinished(() => native.mockRestore());
  expect(realPath(tmpdir())).toBe(realpathSync(tmpdir()));
  expect(native).toHaveBeenCalled();
});
