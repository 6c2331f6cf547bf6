import { splitSubsegment } from '@meshwright/cdt/internal';
import {
  constrain,
  distance,
  type Edge,
  firstEdge,
  next,
  NONE,
  type Side,
  type Store,
  triangleOf,
} from '@meshwright/triangle-edge/internal';
import type { Area } from '../cutting.js';
import type { Refining } from '../options.js';
import type { LocalSize } from './local-size.js';

/** In sizes: a shorter edge is left whole. */
const LONGEST_WHOLE = 1.3;
/** The size is read at so many places along an edge. */
const SAMPLES = 8;

/** An area, with the zone that it was cut from. */
interface AreaOfZone extends Area {
  zone: number;
}

/**
 * Makes each cut a subsegment, and each area a zone whose label is its index, so that both outlast splits and flips.
 * Parts that got no triangle are dropped. `shares` holds each part's share of the work.
 */
export function markCuts(
  store: Store,
  owners: Int32Array,
  work: Float64Array,
): { areas: AreaOfZone[]; shares: number[] } {
  const partOf = new Map(
    [...new Set(owners)]
      .filter((owner) => owner !== NONE)
      .sort((a, b) => a - b)
      .map((owner, part) => [owner, part]),
  );
  const loads = new Array<number>(partOf.size).fill(0);
  const areas: AreaOfZone[] = [];
  const areaOf = new Map<number, number>();
  owners.forEach((owner, triangle) => {
    const part = partOf.get(owner);
    if (part === undefined) return;
    loads[part] += work[triangle];
    const zone = store.zone(firstEdge(triangle));
    const key = zone * partOf.size + part;
    if (!areaOf.has(key)) areaOf.set(key, areas.push({ ...store.zones[zone], part, zone }) - 1);
    store.setZone(firstEdge(triangle), areaOf.get(key) as number);
    for (let k = 0, edge = firstEdge(triangle); k < 3; k++, edge = next(edge)) {
      const twin = store.twin(edge);
      if (twin !== NONE && owners[triangleOf(twin)] !== owner) constrain(store, edge);
    }
  });
  // `toMesh` takes zone 0 to have the label 0, as it does here.
  store.zones = areas.map(({ maxArea }, label) => ({ label, maxArea }));
  const total = loads.reduce((sum, load) => sum + load);
  return { areas, shares: loads.map((load) => load / total) };
}

/** Splits the cuts into edges of the local size, since the parts may not. */
export function divideCuts(store: Store, size: LocalSize, areas: AreaOfZone[], { keepSegments = [] }: Refining): void {
  const { subsegments } = store;
  const listed = new Set(typeof keepSegments === 'string' ? [] : keepSegments);
  const pending: Side[] = [];
  for (let side = 0; side < subsegments.sideCount; side += 2) {
    if (subsegments.isBoundary(side)) continue;
    const [one, other] = [side, side + 1].map((each) => areas[store.zone(subsegments.edge(each))]);
    const sources = subsegments.segmentsAlong(side).map((segment) => subsegments.segments.source(segment));
    const isKept = sources.some((source) => keepSegments === 'all' || listed.has(source));
    if (one.part !== other.part && !isKept) pending.push(side);
  }
  while (pending.length > 0) {
    const side = pending.pop() as Side;
    const edge = subsegments.edge(side);
    const zones = [edge, store.twin(edge)].map((each) => areas[store.zone(each)].zone);
    const fraction = splitFraction(store, edge, (x, y) => Math.min(size.at(x, y, zones[0]), size.at(x, y, zones[1])));
    if (fraction === undefined || splitSubsegment(store, edge, fraction) === NONE) continue;
    pending.push(side, subsegments.sideCount - 2);
  }
}

/** Where to split an edge so that, split after split, its pieces come out evenly. Undefined if it is short enough. */
function splitFraction(store: Store, edge: Edge, sizeAt: (x: number, y: number) => number): number | undefined {
  const [a, b] = [store.origin(edge), store.destination(edge)];
  const step = distance(store, a, b) / SAMPLES;
  /** The length in sizes, up to the start of each step and to the end. */
  const lengths = [0];
  for (let i = 0; i < SAMPLES; i++) {
    const middle = store.spare.placeBetween(a, b, (i + 0.5) / SAMPLES);
    lengths.push(lengths[i] + step / sizeAt(store.x(middle), store.y(middle)));
  }
  const total = lengths[SAMPLES];
  if (total <= LONGEST_WHOLE) return undefined;
  const pieces = Math.max(2, Math.round(total));
  const goal = (total * Math.floor(pieces / 2)) / pieces;
  const before = lengths.findLastIndex((length) => length < goal);
  return (before + (goal - lengths[before]) / (lengths[before + 1] - lengths[before])) / SAMPLES;
}
