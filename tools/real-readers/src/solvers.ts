import { ok } from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { joinChunks, mesh, writeMsh } from 'meshwright';
import { run, toolFile } from './programs.js';

/** Solves a problem with a known answer in a scratch folder, and gives a line on the result. Throws if it is wrong. */
export type Solve = (folder: string) => string;

export const SOLVERS: Record<string, Solve> = {
  "GetDP solves Poisson's equation on .msh": (folder) =>
    poisson(folder, 'getdp', 'poisson.pro', ['-msh', 'mesh.msh', '-solve', 'Solve', '-pos', 'Report']),
  "FreeFem solves Poisson's equation on .msh": (folder) => poisson(folder, 'FreeFem++-nw', 'poisson.edp', ['-v', '0']),
};

/** The integral of u over the unit square, from its Fourier series. */
const POISSON_INTEGRAL = 0.0351442537;
/** The error of linear elements of this size is about a third of it. */
const POISSON_TOLERANCE = 0.003;
const LEFT_WIDTH = 0.25;

/** The square is two closed rings, as from GeoJSON, so the mesh has unused points and an unmarked inner line. */
function poisson(folder: string, program: string, problem: string, args: string[]): string {
  const strip = (from: number, to: number): number[][] => [[from, 0, to, 0, to, 1, from, 1, from, 0]];
  const polygons = [strip(0, LEFT_WIDTH), strip(LEFT_WIDTH, 1)];
  const square = mesh({ polygons, polygonLabels: [1, 2] }, { minAngle: 30, maxArea: 2e-4 });
  writeFileSync(join(folder, 'mesh.msh'), joinChunks(writeMsh(square, { uniqueTags: true })));
  copyFileSync(toolFile(`problems/${problem}`), join(folder, problem));
  run(program, [problem, ...args], folder);
  const lines = readFileSync(join(folder, 'result.txt'), 'utf8').trim().split(/\n+/);
  const [area, integral] = lines.map((line) => parseFloat(line));
  expectNear('The area of group 1', area, LEFT_WIDTH, 1e-12);
  return expectNear('The integral of u', integral, POISSON_INTEGRAL, POISSON_TOLERANCE);
}

function expectNear(subject: string, found: number, known: number, share: number): string {
  const result = `${subject} is ${found.toPrecision(5)}, against ${known.toPrecision(5)}`;
  ok(Math.abs(found / known - 1) <= share, result);
  return result;
}
