import { coastline, PLACEMENTS } from '@meshwright/test-support';
import { mesh, type MeshOptions } from 'meshwright';
import { meshInput, triangleInput } from '../inputs.js';
import type { TriangleRun, TriangleSize } from '../jobs/triangle-size.js';
import { alternate, median, ratiosOf, runJob, type Effort } from '../measure.js';
import { figure, medianAndRange, printTable, verdict, whole } from '../print.js';
import type { TriangleInput } from '../triangle-wasm.js';

/** Outlines that the placements were not tuned on, and that Triangle can mesh. */
const COUNTRIES = ['Iceland', 'Ireland', 'Japan', 'New Zealand', 'Italy', 'Turkey', 'Madagascar'];
const ANGLES = [20, 25, 30, 33, 35, 38, 40];
/** Triangle never gives up, so it is stopped before its heap is full. */
const TRIANGLE_BUDGET = 25_000;
/** Cuts short our runs that do not converge. */
const OUR_BUDGET = 200_000;
/** Our default's triangles over Triangle's. */
const TARGETS: Record<number, number> = { 20: 1, 30: 1, 33: 0.8 };

type Outline = TriangleRun['outline'];

export async function placements(effort: Effort): Promise<void> {
  const countries = effort.scale < 1 ? COUNTRIES.slice(0, 1) : COUNTRIES;
  const outlines = countries.map((name): Outline => [name, effort.scale < 1 ? '110m' : '10m']);
  const inputs = outlines.map((outline) => triangleInput(coastline(...outline)));
  printSizes(outlines, inputs);

  const rows = [['Mainland of', 'Optimal, ms', 'Off-center, ms', 'Ratio (range)', 'Target']];
  for (const [i, input] of inputs.map(meshInput).entries()) {
    const works = (['optimal', 'off-center'] as const).map(
      (placement) => () => mesh(input, { minAngle: 30, placement }).triangles.length,
    );
    const [optimal, offCenter] = (await alternate(works, effort)).map(({ times }) => times);
    const ratios = ratiosOf(optimal, offCenter);
    const times = [optimal, offCenter].map(median).map(figure);
    rows.push([countries[i], ...times, medianAndRange(ratios), verdict(median(ratios), 4)]);
  }
  printTable('The cost of the optimal placement', 'At 30°, with the default queue.', rows);
}

function printSizes(outlines: Outline[], inputs: TriangleInput[]): void {
  const rows = [['Angle', 'triangle-wasm', ...PLACEMENTS, 'Default', 'Default over Triangle', 'Target']];
  for (const minAngle of ANGLES) {
    const theirs = outlines.map((outline) => triangleSize(outline, minAngle));
    const ours = [...PLACEMENTS, undefined].map((placement) =>
      inputs.map((input) => ourSize(input, { minAngle, placement, maxSteinerPoints: OUR_BUDGET })),
    );
    const ratio = geometricMean(ours[PLACEMENTS.length]) / geometricMean(theirs);
    const comparison = Number.isNaN(ratio) ? ['', ''] : [figure(ratio), verdict(ratio, TARGETS[minAngle])];
    rows.push([`${minAngle}°`, ...[theirs, ...ours].map(describeSizes), ...comparison]);
  }
  const method =
    `The geometric mean over the mainlands of ${outlines.map(([name]) => name).join(', ')}. ` +
    'A run fails if it does not converge; ' +
    `Triangle is given ${whole(TRIANGLE_BUDGET)} new points to do so, which its heap can hold, and ours ${whole(OUR_BUDGET)}.`;
  printTable('Triangles by placement', method, rows);
}

/** NaN if it does not converge. */
function triangleSize(outline: Outline, minAngle: number): number {
  const run: TriangleRun = { outline, switches: `q${minAngle}S${TRIANGLE_BUDGET}` };
  try {
    const { addedPoints, triangles } = runJob('triangle-size', run) as TriangleSize;
    // Points that it inserts and takes back count against its budget too.
    return addedPoints > 0.9 * TRIANGLE_BUDGET ? NaN : triangles;
  } catch (error) {
    if ((error as { stdout?: string }).stdout?.includes('Ran out of precision')) return NaN;
    throw error;
  }
}

/** NaN if it does not converge. */
function ourSize(input: TriangleInput, options: MeshOptions): number {
  const { triangles, report } = mesh(meshInput(input), options);
  return report.unmet.notConverging + report.unmet.budget > 0 ? NaN : triangles.length / 3;
}

function describeSizes(sizes: number[]): string {
  const failures = sizes.filter(Number.isNaN).length;
  return failures > 0 ? `fails on ${failures} of ${sizes.length}` : whole(geometricMean(sizes));
}

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
