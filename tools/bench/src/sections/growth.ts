import type { LargeMesh } from '../jobs/large-mesh.js';
import { median, runJob, type Effort } from '../measure.js';
import { figure, printTable, verdict, whole } from '../print.js';

const METHOD =
  'A square at 30° with an area bound, each time in a new, warmed-up process. Memory is the peak resident size of the ' +
  'whole process, with the output and Node itself; in brackets, less what the process held before the call.';

export function growth({ scale, rounds }: Effort): void {
  const sizes = [1e6, 3e6, 1e7].map((count) => measure(count * scale, Math.min(rounds, 3)));
  const timePerTriangle = ({ time, triangles }: LargeMesh): number => time / triangles;
  printTable('Growth', METHOD, [
    ['Triangles', 'Seconds', 'ns per triangle', 'Bytes per triangle', 'Target', 'Growth of the time', 'Target'],
    ...sizes.map((size, i) => {
      const ratio = timePerTriangle(size) / timePerTriangle(sizes[0]);
      const memoryVerdict = verdict(size.peakBytes / size.triangles, 120);
      return [...cells(size), memoryVerdict, figure(ratio), verdict(ratio, i > 0 ? 1.3 : undefined)];
    }),
  ]);
}

export function huge({ scale }: Effort): void {
  printTable('The largest mesh', METHOD, [
    ['Triangles', 'Seconds', 'ns per triangle', 'Bytes per triangle'],
    cells(measure(5e7 * scale, 1)),
  ]);
}

function measure(count: number, rounds: number): LargeMesh {
  const runs = Array.from({ length: rounds }, () => runJob('large-mesh', count) as LargeMesh);
  return {
    ...runs[0],
    time: median(runs.map(({ time }) => time)),
    peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes)),
  };
}

function cells({ triangles, time, peakBytes, idleBytes }: LargeMesh): string[] {
  const memory = `${whole(peakBytes / triangles)} (${whole((peakBytes - idleBytes) / triangles)})`;
  return [whole(triangles), figure(time / 1000), whole((1e6 * time) / triangles), memory];
}
