import { createRequire } from 'node:module';
import type * as CliProgress from 'cli-progress';
import { statistics, type Mesh, type MeshOptions } from 'meshwright';
import { formatCount, formatWhole } from './summary.js';

/** Options that the meshing must take over those of the user. */
export type Overrides = Pick<MeshOptions, 'onProgress' | 'maxSteinerPoints'>;

type ProgressOptions = MeshOptions & { quiet?: boolean };

const QUIET_MILLISECONDS = 500;
/** The mean area that refinement leaves, as a share of `maxArea` and of the square of `maxEdgeLength`. */
const MEAN_PER_AREA = 0.64;
const MEAN_PER_SQUARED_LENGTH = 0.2;
const EQUILATERAL_AREA = Math.sqrt(3) / 4;

/** Runs the meshing with a bar on standard error, if that is a terminal and the run turns out to be long. */
export function withProgressBar<T extends Mesh>(options: ProgressOptions, run: (overrides: Overrides) => T): T {
  const { overrides, stop } = startProgressBar(options, () => statistics(run({ maxSteinerPoints: 0 })).area);
  try {
    return run(overrides);
  } finally {
    stop();
  }
}

/** `measureDomain` gives the area, from which size bounds foretell the total. */
export function startProgressBar(
  options: ProgressOptions,
  measureDomain = (): number => 0,
): { overrides: Overrides; stop(): void } {
  if (options.quiet || !process.stderr.isTTY) return { overrides: {}, stop: () => {} };
  // Loaded only here, since a job in a script or a pipeline has no use for it.
  const { SingleBar } = createRequire(import.meta.url)('cli-progress') as typeof CliProgress;
  // The cursor and line wrapping are left alone, as nothing could restore them after Ctrl-C.
  const bar = new SingleBar({
    format: 'Refining [{bar}] {counts}',
    barsize: 20,
    clearOnComplete: true,
    linewrap: true,
  });
  const showFrom = performance.now() + QUIET_MILLISECONDS;
  let expected: number | undefined;
  let share = 0;
  const onProgress: Overrides['onProgress'] = ({ steinerPoints, triangles, queued }) => {
    if (performance.now() < showFrom) return;
    expected ??= expectedTriangles(options, measureDomain);
    // Where size bounds do not foretell the total, the bar shows the share done of the work found so far.
    const ofWork = triangles < expected ? triangles / expected : steinerPoints / (steinerPoints + queued + 1);
    share = Math.max(share, ofWork, steinerPoints / (options.maxSteinerPoints || Infinity));
    const counts = `${formatCount(triangles, 'triangle')}, ${formatWhole(queued)} queued`;
    if (bar.isActive) bar.update(share, { counts });
    else bar.start(1, share, { counts });
  };
  return { overrides: { onProgress }, stop: () => bar.stop() };
}

function expectedTriangles(
  { size, maxArea = Infinity, maxEdgeLength }: MeshOptions,
  measureDomain: () => number,
): number {
  const length = typeof maxEdgeLength === 'number' ? maxEdgeLength : Infinity;
  const ofSize = typeof size === 'number' ? EQUILATERAL_AREA * size ** 2 : Infinity;
  const meanArea = Math.min(ofSize, MEAN_PER_AREA * maxArea, MEAN_PER_SQUARED_LENGTH * length ** 2);
  return meanArea === Infinity ? 0 : measureDomain() / meanArea;
}
