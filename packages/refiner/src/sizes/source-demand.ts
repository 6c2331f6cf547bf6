import { firstEdge, type Store } from '@meshwright/triangle-edge/internal';
import { Measures } from '../bounds/measures.js';
import { Patches } from './patches.js';
import { forEachEdge, type Source } from './read-sources.js';
import { DEFAULT_GROWTH, MEAN_AREA_BY_SIZE } from './size-field.js';

/** A source that could not ask for this many triangles, even if it covered everything, is not looked at. */
const NEGLIGIBLE = 1e6;
/** Rows of samples across the domain's box, for a polygon's share of it. */
const ROWS = 16;

/**
 * The name and the rough demand of the source that asks for the most triangles within the domain's box, if any asks for
 * many. Sources may overlap, so their sum would say too much.
 */
export function demandOfSources(
  store: Store,
  sources: Source[],
  growth = DEFAULT_GROWTH,
): [cause: string, count: number][] {
  if (sources.length === 0) return [];
  const { box, area } = measureDomain(store);
  let most: [string, number] = ['sizes', 0];
  sources.forEach((source, index) => {
    const { size } = source;
    const everywhere = area / (MEAN_AREA_BY_SIZE * size * size);
    if (everywhere < NEGLIGIBLE) return;
    let length = 0;
    forEachEdge(source, (x, y, toX, toY) => (length += lengthInBox([x, y], [toX, toY], box)));
    const beside = length / (MEAN_AREA_BY_SIZE * growth * size);
    const isLarge = source.isPolygon && (length / size) ** 2 + +(length === 0) * everywhere > NEGLIGIBLE;
    const count = Math.min(everywhere, beside + (isLarge ? everywhere * shareOfBox(source, box) : 0));
    if (count > most[1]) most = [`sizes[${index}].size`, count];
    const isInBox =
      source.chains[0][0] >= box[0] &&
      source.chains[0][0] <= box[2] &&
      source.chains[0][1] >= box[1] &&
      source.chains[0][1] <= box[3];
    const around = isInBox ? demandAroundPoint(size, growth, area) : 0;
    if (around > most[1]) most = [`growth, from sizes[${index}],`, around];
  });
  return [most];
}

/** The triangles in a disk of this area, where the size rises from its center. */
export function demandAroundPoint(size: number, growth: number, area: number): number {
  const radius = Math.sqrt(area / Math.PI);
  const rise = (growth * radius) / Math.max(size, Number.EPSILON * radius);
  const graded = (2 * Math.PI * Math.log1p(rise)) / (growth * growth);
  return Math.min(graded, area / (size * size)) / MEAN_AREA_BY_SIZE;
}

/** The box is the least x and y, and then the greatest. */
function measureDomain(store: Store): { box: number[]; area: number } {
  const triangle = new Measures(store);
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  let area = 0;
  for (let index = 0; index < store.triangleCount; index++) {
    if (!store.isReal(firstEdge(index))) continue;
    triangle.load(firstEdge(index));
    area += triangle.area;
    for (const corner of triangle.corners) {
      for (let axis = 0; axis < 2; axis++) {
        box[axis] = Math.min(box[axis], corner[axis]);
        box[2 + axis] = Math.max(box[2 + axis], corner[axis]);
      }
    }
  }
  return { box, area };
}

function lengthInBox(from: number[], to: number[], box: number[]): number {
  let enters = 0;
  let leaves = 1;
  for (let axis = 0; axis < 2; axis++) {
    const step = to[axis] - from[axis];
    if (step === 0 && (from[axis] < box[axis] || from[axis] > box[2 + axis])) return 0;
    if (step === 0) continue;
    const atLow = (box[axis] - from[axis]) / step;
    const atHigh = (box[2 + axis] - from[axis]) / step;
    enters = Math.max(enters, Math.min(atLow, atHigh));
    leaves = Math.min(leaves, Math.max(atLow, atHigh));
  }
  return Math.max(0, leaves - enters) * Math.hypot(to[0] - from[0], to[1] - from[1]);
}

function shareOfBox(polygon: Source, [minX, minY, maxX, maxY]: number[]): number {
  const patches = new Patches([polygon]);
  let inside = 0;
  for (let row = 0.5; row < ROWS; row++) {
    for (let column = 0.5; column < ROWS; column++) {
      const size = patches.at(minX + (column / ROWS) * (maxX - minX), minY + (row / ROWS) * (maxY - minY), Infinity);
      if (size < Infinity) inside++;
    }
  }
  return inside / ROWS / ROWS;
}
