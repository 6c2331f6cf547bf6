import { coastline, type Point, square } from '@meshwright/test-support/shapes';
import { mesh, statistics } from 'meshwright';
import { gmshVersion, runGmsh } from '../gmsh.js';
import { alternate, type Effort, median } from '../measure.js';
import { figure, printTable, verdict, whole } from '../print.js';

const EQUILATERAL_AREA = Math.sqrt(3) / 4;
const GMSH_ROUNDS = 3;

const loop = (count: number, radiusAt: (angle: number) => number, x = 0, y = 0): Point[] =>
  Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return [x + radiusAt(angle) * Math.cos(angle), y + radiusAt(angle) * Math.sin(angle)];
  });

const flower = [loop(120, (angle) => 1 + 0.3 * Math.cos(5 * angle))];
const plate = [square(), loop(32, () => 0.15, 0.35, 0.4), loop(24, () => 0.1, 0.7, 0.7)];

/** Meshes with `size`: beside Gmsh's if it is installed, and then ever larger. */
export async function even(effort: Effort): Promise<void> {
  const version = gmshVersion();
  if (version === undefined) console.log('Gmsh is not installed, so it is left out.\n');
  else await besideGmsh(effort, version);

  const rows = [['Triangles', 'Seconds', 'ns per triangle', 'Growth of the time', 'Target']];
  let first: number | undefined;
  for (const count of [1e5, 1e6, 1e7]) {
    const start = performance.now();
    const triangles = mesh({ rings: plate }, { size: sizeFor(plate, count * effort.scale) }).labels.length;
    const each = (performance.now() - start) / triangles;
    first ??= each;
    rows.push([
      whole(triangles),
      figure((each * triangles) / 1000),
      whole(1e6 * each),
      figure(each / first),
      verdict(each / first, 1.3),
    ]);
  }
  printTable('Growth with size', 'A plate with two holes, meshed and smoothed once at each size.', rows);
}

async function besideGmsh(effort: Effort, version: string): Promise<void> {
  const cases: [string, Point[][], number][] = [
    ['A plate', plate, 12_000],
    ['A plate', plate, 260_000],
    ['A flower', flower, 12_000],
    ['Iceland', [coastline('Iceland', '50m')], 12_000],
  ];
  const rows = [
    [
      'Domain',
      'Mesher',
      'Triangles',
      'Mean ratio',
      'Angles from 50° to 70°',
      'Worst angles',
      'ms',
      'Ours over Gmsh',
      'Target',
    ],
  ];
  for (const [name, rings, count] of cases) {
    const size = sizeFor(rings, count * effort.scale);
    const theirs = Array.from({ length: Math.min(effort.rounds, GMSH_ROUNDS) }, () => runGmsh(rings, size));
    const theirTime = median(theirs.map(({ milliseconds }) => milliseconds));
    const [{ times }] = await alternate([() => mesh({ rings }, { size }).labels.length], effort);
    const ratio = median(times) / theirTime;
    rows.push([name, 'Gmsh', ...describe(theirs[0]), figure(theirTime), '', '']);
    rows.push([
      '',
      'Meshwright',
      ...describe(mesh({ rings }, { size })),
      figure(median(times)),
      figure(ratio),
      verdict(ratio, 0.333),
    ]);
  }
  const method =
    `Gmsh ${version}, frontal-Delaunay, at the same size. Its time is what it reports for meshing alone; ours is the ` +
    'whole call, warm. The ratio is the area-length ratio.';
  printTable('Even triangles beside Gmsh', method, rows);
}

function sizeFor(rings: Point[][], triangles: number): number {
  return Math.sqrt(statistics(mesh({ rings })).area / EQUILATERAL_AREA / triangles);
}

function describe(result: Parameters<typeof statistics>[0]): string[] {
  const { triangleCount, meanAreaLengthRatio, angleHistogram, minAngle, maxAngle } = statistics(result);
  const nearSixty = (angleHistogram[5] + angleHistogram[6]) / (3 * triangleCount);
  const worst = `${minAngle.toFixed(0)}° to ${maxAngle.toFixed(0)}°`;
  return [whole(triangleCount), meanAreaLengthRatio.toFixed(4), `${(100 * nearSixty).toFixed(0)}%`, worst];
}
