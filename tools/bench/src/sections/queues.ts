import { coastline, PLACEMENTS, QUEUES } from '@meshwright/test-support';
import { mesh } from 'meshwright';
import { alternate, median, ratiosOf, type Effort } from '../measure.js';
import { figure, printTable, verdict, whole } from '../print.js';

/** The paper's 64 queues should cost little more than FIFO. */
const TARGETS: Record<string, number> = { angleBucketQueue: 1.25 };

export async function queues(effort: Effort): Promise<void> {
  const ring = coastline('Australia', effort.scale < 1 ? '110m' : '10m');
  const input = { rings: [Float64Array.from(ring.flat())] };
  const rows = [['Angle', 'Placement', 'Queue', 'Triangles', 'ms', 'µs per vertex', 'Against FIFO', 'Target']];

  for (const minAngle of [20, 30, 33]) {
    for (const placement of PLACEMENTS) {
      const runs = Object.values(QUEUES).map((queue) => () => mesh(input, { minAngle, placement, queue }));
      const works = [() => mesh(input), ...runs].map((run) => () => run().triangles.length / 3);
      const [unrefined, ...timings] = await alternate(works, effort);
      const setUpTime = median(unrefined.times);
      const perVertex = timings.map(({ times }, i) => {
        const { steinerPoints } = runs[i]().report;
        return times.map((time) => (1000 * (time - setUpTime)) / steinerPoints);
      });
      const names = Object.keys(QUEUES);
      names.forEach((name, i) => {
        const ratio = median(ratiosOf(perVertex[i], perVertex[names.indexOf('fifoQueue')]));
        const figures = [median(timings[i].times), median(perVertex[i]), ratio].map(figure);
        rows.push([
          `${minAngle}°`,
          placement,
          name,
          whole(timings[i].count),
          ...figures,
          verdict(ratio, TARGETS[name]),
        ]);
      });
    }
  }
  const method =
    `Australia’s mainland, ${whole(ring.length)} points. The time per vertex is that of the whole call, less that of ` +
    'the unrefined mesh, over the vertices added.';
  printTable('Queue and placement', method, rows);
}
