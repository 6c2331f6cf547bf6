import { seededRandom, square } from '@meshwright/test-support/shapes';
import {
  carve,
  delaunay,
  insertPoint,
  insertSegments,
  locate,
  movePoint,
  removePoint,
  removeSegments,
  setLabel,
  toGraph,
  toMesh,
  type Triangulation,
} from 'meshwright';
import { alternate, type Effort, median, type Work } from '../measure.js';
import { figure, medianAndRange, printTable, whole } from '../print.js';

const OBSTACLES = 5000;
const VISITS = 500;
/** Four points and four segments come and go. */
const EDITS_PER_VISIT = 16;

export async function editing(effort: Effort): Promise<void> {
  const columns = Math.ceil(Math.sqrt(OBSTACLES * effort.scale));
  const random = seededRandom(1);
  const cell = (): number => 3 * Math.floor(columns * random());
  const obstacles = Array.from({ length: columns * columns }, (_, i) =>
    square(1, 3 * (i % columns) + 0.4 * random(), 3 * Math.floor(i / columns) + 0.4 * random()),
  );
  const build = (isCarved: boolean): Triangulation => {
    const graph = toGraph({ polygons: [square(3 * columns + 2, -1, -1), ...obstacles].map((ring) => [ring]) });
    const triangulation = delaunay(graph);
    insertSegments(triangulation, graph);
    if (isCarved) carve(triangulation, graph.domain);
    return triangulation;
  };
  const visit = (triangulation: Triangulation, isLabelled: boolean): void => {
    const [x, y] = [cell() + 1.5 + 0.4 * random(), cell() + 1.5 + 0.4 * random()];
    const ids = square(1, x, y).map((corner) => insertPoint(triangulation, corner[0], corner[1]));
    const sides = ids.map((id, k) => [id, ids[(k + 1) % 4]]);
    insertSegments(triangulation, sides);
    const inside = isLabelled ? locate(triangulation, x + 0.5, y + 0.4) : undefined;
    if (inside !== undefined) for (const label of [1, 0]) setLabel(triangulation, triangulation.face(inside), label);
    removeSegments(triangulation, sides);
    for (const id of ids) removePoint(triangulation, id);
  };
  const [open, carved] = [build(false), build(true)];
  const repeated =
    (work: () => unknown): Work =>
    () => {
      for (let i = 0; i < VISITS; i++) work();
      return VISITS;
    };
  const nudge = (): void => {
    const corner = Math.floor(4 * obstacles.length * random());
    const [x, y] = obstacles[corner >> 2][corner & 3];
    movePoint(carved, 4 + corner, x + 0.1 * random(), y + 0.1 * random());
  };
  const edits: Record<string, Work> = {
    'An obstacle comes and goes, before carving': repeated(() => visit(open, false)),
    'The same after carving, with a label': repeated(() => visit(carved, true)),
    'A labelled obstacle’s corner moves': repeated(nudge),
    'A random point is located': repeated(() => locate(carved, 3 * columns * random(), 3 * columns * random())),
  };
  const [rebuild, ...timings] = await alternate(
    [() => toMesh(build(true)).labels.length, ...Object.values(edits)],
    effort,
  );
  printTable(
    'Editing',
    `Among ${whole(obstacles.length)} square obstacles. A rebuild takes ${medianAndRange(rebuild.times)} ms.`,
    [
      ['Edit', 'µs', 'Edits in the time of a rebuild'],
      ...Object.keys(edits).map((name, i) => {
        const each = timings[i].times.map((time) => time / VISITS);
        return [name, medianAndRange(each.map((time) => 1000 * time)), whole(median(rebuild.times) / median(each))];
      }),
    ],
  );

  const rows = [['Edits', 'Arrays held, MB']];
  for (let round = 1, done = 0; round <= 4; round++) {
    for (; done < 250_000 * round * effort.scale; done += EDITS_PER_VISIT) visit(open, false);
    rows.push([whole(done), figure(bytesHeld(open, new Set()) / 1e6)]);
  }
  printTable(
    'Memory under edits',
    'The same obstacles come and go. All arrays that the triangulation can reach.',
    rows,
  );
}

function bytesHeld(value: unknown, seen: Set<unknown>): number {
  if (typeof value !== 'object' || value === null || seen.has(value)) return 0;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return value.byteLength;
  return Object.values(value).reduce((sum: number, part) => sum + 8 + bytesHeld(part, seen), 0);
}
