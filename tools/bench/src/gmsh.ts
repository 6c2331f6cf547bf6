import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Point } from '@meshwright/test-support/shapes';

export interface GmshRun {
  points: Float64Array;
  triangles: Uint32Array;
  /** What Gmsh reports for its curves and its surface, without starting up and without files. */
  milliseconds: number;
}

const FRONTAL_DELAUNAY = 6;
const TRIANGLE = 2;

/** Undefined if Gmsh is not installed. */
export function gmshVersion(): string | undefined {
  const { error, stdout, stderr } = spawnSync('gmsh', ['--version'], { encoding: 'utf8' });
  return error ? undefined : (stdout + stderr).trim();
}

/** Meshes the first ring less the others. */
export function runGmsh(rings: Point[][], size: number): GmshRun {
  const folder = mkdtempSync(join(tmpdir(), 'meshwright-gmsh-'));
  try {
    const settings = `Mesh.Algorithm = ${FRONTAL_DELAUNAY};\nMesh.CharacteristicLengthMax = ${size};\n`;
    writeFileSync(join(folder, 'in.geo'), geometryOf(rings, size) + settings);
    const flags = ['in.geo', '-2', '-format', 'msh22', '-o', 'out.msh'];
    const log = execFileSync('gmsh', flags, { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });
    const seconds = [...log.matchAll(/Done meshing [12]D \((?:Wall )?([\d.e-]+) ?s/g)].map((match) => Number(match[1]));
    if (seconds.length !== 2) throw new Error(`Gmsh did not report its times:\n${log}`);
    return {
      ...readMesh(readFileSync(join(folder, 'out.msh'), 'utf8')),
      milliseconds: 1000 * (seconds[0] + seconds[1]),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function geometryOf(rings: Point[][], size: number): string {
  const lines: string[] = [];
  let first = 1;
  for (const [index, ring] of rings.entries()) {
    ring.forEach(([x, y], i) => lines.push(`Point(${first + i}) = {${x}, ${y}, 0, ${size}};`));
    ring.forEach((_, i) => lines.push(`Line(${first + i}) = {${first + i}, ${first + ((i + 1) % ring.length)}};`));
    lines.push(`Curve Loop(${index + 1}) = {${first}:${first + ring.length - 1}};`);
    first += ring.length;
  }
  return `${lines.join('\n')}\nPlane Surface(1) = {1:${rings.length}};\n`;
}

function readMesh(text: string): Pick<GmshRun, 'points' | 'triangles'> {
  const rowsOf = (section: string): number[][] => {
    const body = text.slice(text.indexOf(`$${section}`), text.indexOf(`$End${section}`));
    return body
      .trim()
      .split('\n')
      .slice(2)
      .map((line) => line.trim().split(' ').map(Number));
  };
  return {
    points: Float64Array.from(rowsOf('Nodes').flatMap(([, x, y]) => [x, y])),
    triangles: Uint32Array.from(
      rowsOf('Elements').flatMap((row) => (row[1] === TRIANGLE ? row.slice(-3) : [])),
      (node) => node - 1,
    ),
  };
}
