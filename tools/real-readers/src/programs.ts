import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export interface MeshioMesh {
  points: number[][];
  blocks: { type: string; cells: number[][]; data: Record<string, number[]> }[];
  pointData: Record<string, number[]>;
  /** Gmsh's physical groups, by name. */
  groups: Record<string, [tag: number, dimension: number]>;
}

/** Gives what the program prints. A warning counts as a failure. */
export function run(program: string, args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (error) throw new Error(`Cannot run ${program}. .ci/install-system-packages installs it.`, { cause: error });
  if (status !== 0 || /warning|error/i.test(stdout + stderr))
    throw new Error(`${program} complained:\n${stdout}${stderr}`);
  return stdout;
}

export function readWithMeshio(file: string): MeshioMesh {
  const script = fileURLToPath(new URL('../meshio_to_json.py', import.meta.url));
  // Debian's packages serve Debian's Python, which need not be the first on the path.
  run('/usr/bin/python3', [script, file, `${file}.json`]);
  return JSON.parse(readFileSync(`${file}.json`, 'utf8')) as MeshioMesh;
}
