import { SingleBar } from 'cli-progress';
import type { MeshOptions } from 'meshwright';
import { formatCount } from './summary.js';

const QUIET_MILLISECONDS = 500;

/** Runs the meshing with a bar on standard error, if that is a terminal and the run turns out to be long. */
export function withProgressBar<T>(quiet: boolean | undefined, run: (onProgress: MeshOptions['onProgress']) => T): T {
  if (quiet || !process.stderr.isTTY) return run(undefined);
  // The cursor and line wrapping are left alone, as nothing could restore them after Ctrl-C.
  const bar = new SingleBar({
    format: 'Refining [{bar}] {counts}',
    barsize: 20,
    clearOnComplete: true,
    linewrap: true,
  });
  const showFrom = performance.now() + QUIET_MILLISECONDS;
  try {
    return run(({ steinerPoints, triangles, queued }) => {
      if (performance.now() < showFrom) return true;
      // The total is not known beforehand, so the bar shows the share done of the work found so far.
      const share = steinerPoints / (steinerPoints + queued + 1);
      const counts = `${formatCount(triangles, 'triangle')}, ${queued.toLocaleString('en-US')} queued`;
      if (bar.isActive) bar.update(share, { counts });
      else bar.start(1, share, { counts });
      return true;
    });
  } finally {
    bar.stop();
  }
}
