import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

/** A 4 by 4 plate with a 1 by 1 hole, and a second region right of x = 3. The vertex attribute is x + 2y. */
export const PLATE = `10 2 1 1
1 0 0 0 0
2 3 0 3 0
3 4 0 4 0
4 4 4 12 44
5 3 4 11 0
6 0 4 8 0
7 1 1 3 0
8 2 1 4 0
9 2 2 6 0
10 1 2 5 0
11 1
1 1 2 0
2 2 3 0
3 3 4 0
4 4 5 0
5 5 6 0
6 6 1 5
7 2 5 0
8 7 8 9
9 8 9 0
10 9 10 0
11 10 7 0
1
1 1.5 1.5
1
1 3.5 2 2.5 0.05
`;

/** Numbered from 0. The long diagonal is a segment, and is not Delaunay. */
export const KITE = '4 2\n0 0 0\n1 4 -1\n2 8 0\n3 4 1\n5\n0 0 1\n1 1 2\n2 2 3\n3 3 0\n4 0 2\n0\n';

/** A square's corners and a point inside. The attribute is x + 2y. */
export const DOTS = '5 2 1 0\n1 0 0 0\n2 4 0 4\n3 4 4 12\n4 0 4 8\n5 1 2 5\n';

const launcher = (command: string) => fileURLToPath(new URL(`../bin/${command}.js`, import.meta.url));

/** A temporary folder with these files, in which to run a command. */
export function folder(command: 'meshwright' | 'meshwright-triangle', files: Record<string, string> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'meshwright-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const path = (name: string) => join(root, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);

  const read = (name: string) => readFileSync(path(name), 'utf8');
  const list = () => readdirSync(root).sort();
  const start = (args: string) =>
    spawn(process.execPath, [launcher(command), ...args.split(' ').filter(Boolean)], { cwd: root });

  async function finish(child: ReturnType<typeof start>, input?: string) {
    child.stdin.end(input);
    const closed = new Promise((resolve) => child.on('close', resolve));
    const [stdout, stderr, status] = await Promise.all([text(child.stdout), text(child.stderr), closed]);
    return { stdout, stderr, status };
  }

  return {
    path,
    read,
    list,
    start,
    /** The lines of one of Triangle's files as numbers, header first. */
    table: (name: string) =>
      read(name)
        .split('\n')
        .filter((line) => /^[\d-]/.test(line))
        .map((line) => line.split(/\s+/).map(Number)),
    /** Runs a shell script in which `run` is the command. */
    shell: (script: string) =>
      finish(
        spawn('sh', ['-c', `run() { "$NODE" "$LAUNCHER" "$@"; }; ${script}`], {
          cwd: root,
          env: { ...process.env, NODE: process.execPath, LAUNCHER: launcher(command) },
        }),
      ),
    async run(args: string, input?: string) {
      const result = await finish(start(args), input);
      expect(result.status, result.stderr).toBe(0);
      return result;
    },
    /** The command must fail with one line, and leave the folder as it was. */
    async refuses(args: string, message: RegExp) {
      const before = list();
      const { stdout, stderr, status } = await finish(start(args));
      expect({ stdout, status }).toEqual({ stdout: '', status: 1 });
      expect(stderr).toMatch(new RegExp(`^${command}: .+\n$`));
      expect(stderr).toMatch(message);
      expect(list()).toEqual(before);
      for (const [name, content] of Object.entries(files)) expect(read(name)).toBe(content);
    },
  };
}
