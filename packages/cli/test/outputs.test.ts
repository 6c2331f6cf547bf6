import { once } from 'node:events';
import * as fs from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { DOTS, folder, PLATE } from './folder.js';

const withPlate = (files = {}) => folder('meshwright', { 'plate.poly': PLATE, ...files });
const pointCount = (obj: string) => obj.match(/^v /gm)?.length ?? 0;

describe('an input is never overwritten', () => {
  it('by name, or as one of a set', async () => {
    const { refuses } = withPlate();
    await refuses('plate.poly -o ./plate.poly', /would overwrite the input plate.poly/);
    await refuses('plate.poly -o plate.ele', /Writing plate.poly would overwrite/);
  });

  it('when it was read as a companion', async () => {
    const { refuses } = withPlate({ 'a.node': DOTS, 'a.ele': '1 3\n1 1 2 3' });
    await refuses('a.ele --to svg -o a.node', /overwrite the input a.node/);
  });

  it.skipIf(process.platform === 'win32')('through a link or a redirection', async () => {
    const { path, refuses, shell, read } = withPlate();
    fs.symlinkSync('plate.poly', path('soft.svg'));
    fs.linkSync(path('plate.poly'), path('hard.svg'));
    await refuses('plate.poly -o soft.svg', /overwrite/);
    await refuses('plate.poly -o hard.svg', /overwrite/);
    expect((await shell('run - --from poly -o plate.poly < plate.poly')).status).toBe(1);
    expect((await shell('run plate.poly --to svg >> plate.poly')).status).toBe(1);
    expect(read('plate.poly')).toBe(PLATE);
  });
});

it('finds an unwritable output before the meshing', async () => {
  const { path, refuses } = withPlate();
  fs.mkdirSync(path('set.node'));
  // Meshing to this area would fail with another message.
  await refuses('plate.poly --max-area 1e-30 -o absent/a.svg', /Cannot write absent\/a.svg: no such file/);
  await refuses('plate.poly --max-area 1e-30 -o set.ele', /Cannot write set.node: it is a folder/);
});

describe.skipIf(process.platform === 'win32')('on a POSIX system', () => {
  it('writes through a link, even a dangling one, and keeps permissions', async () => {
    const { path, run, read } = withPlate({ 'old.obj': 'old' });
    fs.chmodSync(path('old.obj'), 0o660);
    for (const name of ['old.obj', 'new.obj']) {
      fs.symlinkSync(name, path(`to-${name}`));
      await run(`plate.poly -o to-${name}`);
      expect(fs.readlinkSync(path(`to-${name}`))).toBe(name);
      expect(pointCount(read(name))).toBeGreaterThan(9);
    }
    expect(fs.statSync(path('old.obj')).mode & 0o777).toBe(0o660);
  });

  it('refuses two outputs that are one file, and a loop of links', async () => {
    const { path, refuses } = withPlate();
    fs.symlinkSync('a.ele', path('a.node'));
    fs.symlinkSync('loop.svg', path('loop.svg'));
    await refuses('plate.poly -o a.ele', /the same file/);
    await refuses('plate.poly -o loop.svg', /Cannot write loop.svg: too many/);
  });

  it('writes to /dev/stdout and a FIFO in place', async () => {
    const { path, run, shell, read } = withPlate({ log: 'before\n' });
    const { stdout } = await run('/dev/stdin --from poly --to obj -o /dev/stdout', PLATE);
    expect(pointCount(stdout)).toBeGreaterThan(9);
    await shell('run plate.poly --to obj -o /dev/stdout >> log');
    expect(read('log')).toBe(`before\n${stdout}`);
    expect((await shell('mkfifo pipe.obj; cat pipe.obj & run plate.poly -o pipe.obj; wait')).stdout).toBe(stdout);
    expect(fs.statSync(path('pipe.obj')).isFIFO()).toBe(true);
  });

  it('ends quietly when the pipe is closed', async () => {
    const result = await withPlate().shell('(run plate.poly --max-area 0.001 --to obj; echo $? >&2) | head -n 1');
    expect(result.stderr).toBe('0\n');
  });

  it('replaces no file of a set if one cannot be completed', async () => {
    const { shell, read, list } = withPlate({ 'a.node': 'old', 'a.ele': 'old' });
    const { stderr, status } = await shell('ulimit -f 8; run plate.poly --max-area 0.001 -o a.ele');
    expect({ stderr, status }).toEqual({ stderr: 'meshwright: Cannot write a.node: file too large.\n', status: 1 });
    expect([read('a.node'), read('a.ele'), ...list()]).toEqual(['old', 'old', 'a.ele', 'a.node', 'plate.poly']);
  });

  it('removes its temporaries when interrupted', async () => {
    const { start, path, read, list } = withPlate({ 'a.node': 'old' });
    const child = start('plate.poly --max-area 0.00003 -o a.ele');
    const closed = once(child, 'close');
    const isWriting = () => list().some((name) => name.endsWith('.tmp') && fs.statSync(path(name)).size > 0);
    await vi.waitFor(() => expect(isWriting()).toBe(true), { timeout: 100_000, interval: 2 });
    child.kill('SIGINT');
    expect(await closed).toEqual([null, 'SIGINT']);
    expect([read('a.node'), ...list()]).toEqual(['old', 'a.node', 'plate.poly']);
  });
});
