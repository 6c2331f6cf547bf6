import { countryPolygons, type Point, seededRandom } from '@meshwright/test-support';
import { disturbedPartition, jittered } from '@meshwright/test-support/shapes/partitions';
import { type CleanOptions, mesh, type MeshInput } from 'meshwright';
import { cleanWithMapshaper, mapshaperVersion } from '../mapshaper.js';
import { alternate, type Effort, median, ratiosOf } from '../measure.js';
import { figure, medianAndRange, printTable, verdict, whole } from '../print.js';

const TARGET = 5;
const MOST_ROUNDS = 3;
const METRES_PER_UNIT = 1000;

export async function cleaning(effort: Effort): Promise<void> {
  await printTimes({ ...effort, rounds: Math.min(effort.rounds, MOST_ROUNDS) });
  printCounts();
}

async function printTimes(effort: Effort): Promise<void> {
  const shape = { cells: Math.round(100 * Math.sqrt(effort.scale)), perSide: 25, jitter: 0.001 };
  const resampled = (): MeshInput => ({ polygons: disturbedPartition({ ...shape, isResampled: true }) });
  const cases: [string, () => MeshInput, CleanOptions][] = [
    ['jittered borders', () => ({ polygons: disturbedPartition(shape) }), { tolerance: 0.004 }],
    ['jittered and resampled borders', resampled, { tolerance: 0.004 }],
    ['the same, simplified', resampled, { tolerance: 0.004, simplify: 0.01 }],
    ['a cluster inside one tolerance', () => cluster(1e6 * effort.scale), { tolerance: 1 }],
  ];
  const rows = [['Input', 'Plain, ms', 'Cleaned, ms', 'Ratio (range)', 'Target']];
  for (const [name, make, options] of cases) {
    const input = make();
    const works = [{}, options].map((each) => () => mesh(input, each).labels.length);
    const [plain, cleaned] = await alternate(works, effort);
    const ratios = ratiosOf(cleaned.times, plain.times);
    const times = [plain, cleaned].map(({ times }) => figure(median(times)));
    rows.push([name, ...times, medianAndRange(ratios), verdict(median(ratios), TARGET)]);
  }
  const method = `\`mesh\` on ${whole(1e6 * effort.scale)} vertices, unrefined, without and with the options.`;
  printTable('Cleaning: time', method, rows);
}

function cluster(count: number): MeshInput {
  const random = seededRandom(1);
  return {
    points: [-9, -9, 9, -9, 0, 9].concat(Array.from({ length: count }, () => jittered([0, 0], 0.5, random)).flat()),
  };
}

function printCounts(): void {
  const inMetres = (polygons: Point[][][]): Point[][][] =>
    polygons.map((rings) => rings.map((ring) => ring.map((point) => point.map((value) => METRES_PER_UNIT * value))));
  const parcels = inMetres(disturbedPartition({ cells: 8, perSide: 12, jitter: 0.003, isResampled: true }));
  const norway = inMetres(countryPolygons('Norway'));
  const cases: [string, Point[][][], CleanOptions][] = [
    ['64 parcels that miss by up to 6 m', parcels, { tolerance: 10 }],
    ['64 parcels that miss by up to 6 m', parcels, { tolerance: 10, simplify: 10 }],
    ['Norway', norway, { tolerance: 500 }],
    ['Norway', norway, { tolerance: 500, simplify: 1000 }],
  ];
  const version = mapshaperVersion();
  const count = (polygons: Point[][][], options: CleanOptions = {}): string =>
    whole(mesh({ polygons }, { minAngle: 30, ...options }).labels.length);
  const rows = cases.map(([name, polygons, options]) => [
    name,
    String(options.tolerance),
    String(options.simplify ?? ''),
    count(polygons),
    count(polygons, options),
    version ? count(cleanWithMapshaper(polygons, options)) : 'not installed',
  ]);
  const method =
    `Triangles at 30°, with distances in metres. The peer is mapshaper ${version ?? '(not on the path)'}: \`-clean\` with ` +
    '`snap-interval` and `gap-width` at the tolerance, then `-simplify dp`. It may drop small islands, which we keep.';
  const head = ['Input', '`tolerance`', '`simplify`', 'As given', 'Cleaned', 'After mapshaper'];
  printTable('Cleaning: triangles', method, [head, ...rows]);
}
