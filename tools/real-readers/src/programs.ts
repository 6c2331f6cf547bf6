import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export interface MeshioMesh {
  points: number[][];
  blocks: { type: string; cells: number[][]; data: Record<string, number[]> }[];
  pointData: Record<string, number[]>;
  /** By name: a tag and a dimension for Gmsh's physical groups, and the number for VTK's field data. */
  groups: Record<string, number[]>;
}

export interface QgisMesh {
  points: number[][];
  faces: number[][];
  datasets: Record<string, number[]>;
  /** What QGIS makes of the .prj file beside it, such as "EPSG:32633". */
  crs: string;
}

/** Debian's packages serve Debian's Python, which need not be the first on the path. */
const PYTHON = '/usr/bin/python3';

/** Gives what the program prints. A warning counts as a failure. */
export function run(program: string, args: string[], cwd?: string): string {
  // Debian's FreeFem does not find its own plugins.
  const env = { FF_LOADPATH: '/usr/lib/freefem++', ...process.env };
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw new Error(`Cannot run ${program}. .ci/install-system-packages installs it.`, { cause: error });
  if (status !== 0 || /warning|error/i.test(stdout + stderr)) {
    throw new Error(`${program} complained:\n${stdout}${stderr}`);
  }
  return stdout;
}

export function toolFile(name: string): string {
  return fileURLToPath(new URL(`../${name}`, import.meta.url));
}

export function readWithMeshio(file: string): MeshioMesh {
  return readWithScript('meshio_to_json.py', file) as MeshioMesh;
}

export function hasQgis(): boolean {
  return spawnSync(PYTHON, ['-c', 'import qgis']).status === 0;
}

export function readWithQgis(file: string): QgisMesh {
  return readWithScript('qgis_to_json.py', file) as QgisMesh;
}

function readWithScript(script: string, file: string): unknown {
  run(PYTHON, [toolFile(script), file, `${file}.json`]);
  return JSON.parse(readFileSync(`${file}.json`, 'utf8'));
}
