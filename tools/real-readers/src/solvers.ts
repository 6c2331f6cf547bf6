import { ok } from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ellipsePath, joinChunks, mesh, writeInp, writeMsh, type Curve } from 'meshwright';
import { run, toolFile } from './programs.js';

/** Solves a problem with a known answer in a scratch folder, and gives a line on the result. Throws if it is wrong. */
export type Solve = (folder: string) => string;

export const SOLVERS: Record<string, Solve> = {
  "GetDP solves Poisson's equation on .msh": (folder) =>
    poisson(folder, 'getdp', 'poisson.pro', ['-msh', 'mesh.msh', '-solve', 'Solve', '-pos', 'Report']),
  "FreeFem solves Poisson's equation on .msh": (folder) => poisson(folder, 'FreeFem++-nw', 'poisson.edp', ['-v', '0']),
  'CalculiX solves NAFEMS LE1 on .inp': ellipticMembrane,
};

/** The integral of u over the unit square, from its Fourier series. */
const POISSON_INTEGRAL = 0.0351442537;
/** The error of linear elements of this size is about a third of it. */
const POISSON_TOLERANCE = 0.003;
const LEFT_WIDTH = 0.25;
/** The published σyy at (2, 0), in megapascals. */
const LE1_STRESS = 92.7;
const LE1_TOLERANCE = 0.01;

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
  expectNear('The area of group 1', area, LEFT_WIDTH, 1e-9);
  return expectNear('The integral of u', integral, POISSON_INTEGRAL, POISSON_TOLERANCE);
}

/** A quarter of the plate between two ellipses. The edges' names are those that the problem's file refers to. */
function ellipticMembrane(folder: string): string {
  const arc = (radiusX: number, radiusY: number, startAngle: number, endAngle: number): readonly Curve[] =>
    ellipsePath([0, 0], radiusX, radiusY, { startAngle, endAngle }).curves;
  const curves = [
    { points: [2, 0, 3.25, 0] },
    ...arc(3.25, 2.75, 0, 90),
    { points: [0, 2.75, 0, 1] },
    ...arc(2, 1, 90, 0),
  ];
  const membrane = mesh(
    {
      paths: [{ curves, markers: [2, 3, 4, 5], closed: true }],
      markerNames: { 2: 'bottom', 3: 'outer', 4: 'left', 5: 'inner' },
      labelNames: { 0: 'membrane' },
      sizes: [{ point: [2, 0], size: 0.02 }],
    },
    { size: 0.15 },
  );
  const deck = joinChunks(writeInp(membrane, { order: 2 }));
  writeFileSync(join(folder, 'mesh.inp'), deck);
  copyFileSync(toolFile('problems/le1.inp'), join(folder, 'le1.inp'));
  run('ccx', ['le1'], folder);

  // A row of results is " -1", the node in 10 columns, and then σxx, σyy and so on in 12 each.
  const [, node] = /^(\d+), 2, 0$/m.exec(deck) ?? [];
  const [, stresses] = readFileSync(join(folder, 'le1.frd'), 'utf8').split('STRESS');
  const [, stress] = new RegExp(`^ -1 *${node}[ -].{11}(.{12})`, 'm').exec(stresses) ?? [];
  return expectNear(`On ${membrane.labels.length} elements, σyy`, Number(stress), LE1_STRESS, LE1_TOLERANCE);
}

function expectNear(subject: string, found: number, known: number, share: number): string {
  const result = `${subject} is ${found.toPrecision(5)}, against ${known.toPrecision(5)}`;
  ok(Math.abs(found / known - 1) <= share, result);
  return result;
}
