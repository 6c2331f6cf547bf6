// Warnings of what the tolerance has taken that the caller may have meant to keep.

import type { MeshWarning, SegmentRange } from '@meshwright/mesh-data';
import { NONE, showPlace, warn, warnOfItems } from '@meshwright/mesh-data/internal';
import { MOST_MOVE } from './distances.js';
import { placeOf, squaredDistance, turn } from './geometry.js';
import { LOOSE } from './roles.js';
import type { Snapped } from './snap.js';

interface Loss {
  name: string;
  point: number;
}

export function warnOfLosses(snapped: Snapped, warnings: MeshWarning[]): void {
  const { xy, tolerance, leaders, moves, ranks } = snapped;
  const tell = (code: string, lead: string, losses: Loss[]): void => {
    const name = ({ name, point }: Loss): string => `${name} at ${showPlace(placeOf(xy, point))}`;
    warnOfItems(warnings, code, lead, losses, name, ({ point }) => placeOf(xy, point));
  };
  const collapse = new Collapse(snapped);
  const { polygons, holes, regions, isAllGone } = vanishedAreas(snapped, collapse);
  if (isAllGone || hasShrunkToALine(snapped)) {
    const message = `The tolerance ${tolerance} leaves no area. It is in the unit of the coordinates; give a smaller one.`;
    warn(warnings, 'tolerance-too-large', message);
  }
  tell('polygon-vanished', 'Outlines that are narrower than the tolerance enclose nothing now', polygons);
  tell('hole-vanished', 'Holes that are narrower than the tolerance were closed', holes);
  tell('region-vanished', 'Regions that are narrower than the tolerance cover nothing now', regions);
  tell('line-vanished', 'Lines shrank to a point, or loops to a line', vanishedLines(snapped, collapse));

  const merged: Loss[] = [];
  const far: Loss[] = [];
  for (let point = 0; point < leaders.length; point++) {
    const leader = leaders[point];
    if (ranks[point] === LOOSE && leader !== point) merged.push({ name: `point ${point} to ${leader}`, point });
    if (moves[point] > MOST_MOVE * tolerance) far.push({ name: `by ${moves[point].toPrecision(3)}`, point });
  }
  tell('merged-point', 'Loose points gave way to others within the tolerance', merged);
  tell('moved-far', 'Segments moved by more than twice the tolerance, to keep clear of crowded vertices', far);
}

/** Tells which runs of segments enclosed something, and no longer do. */
class Collapse {
  private readonly snapped: Snapped;
  private readonly balance: Int32Array;

  constructor(snapped: Snapped) {
    this.snapped = snapped;
    this.balance = new Int32Array(snapped.pieces.edgeCount);
  }

  /** With `byParity`, two pieces along an edge cancel whichever way they run. */
  isEmpty(ranges: readonly SegmentRange[], byParity: boolean): boolean {
    const { balance } = this;
    const { starts, ends, edges } = this.snapped.pieces;
    for (const [start, end] of ranges) {
      for (let piece = starts[start]; piece < starts[end]; piece++) {
        balance[edges[piece]] += ends[2 * piece] < ends[2 * piece + 1] ? 1 : -1;
      }
    }
    let isEmpty = true;
    for (const [start, end] of ranges) {
      for (let piece = starts[start]; piece < starts[end]; piece++) {
        if ((byParity ? balance[edges[piece]] % 2 : balance[edges[piece]]) !== 0) isEmpty = false;
        balance[edges[piece]] = 0;
      }
    }
    return isEmpty;
  }

  /** Whether the first ring had room for an area, and the rings together have none now. */
  hasVanished(rings: readonly SegmentRange[], byParity: boolean): boolean {
    if (rings.length === 0 || !this.isEmpty(rings, byParity)) return false;
    const { graph, xy } = this.snapped;
    const [start, end] = rings[0];
    return !areCollinear(xy, end - start, (i) => graph.segments[2 * (start + i)]);
  }
}

interface VanishedAreas extends Record<'polygons' | 'holes' | 'regions', Loss[]> {
  isAllGone: boolean;
}

function vanishedAreas({ graph }: Snapped, collapse: Collapse): VanishedAreas {
  const { outlines, regions } = graph.domain;
  const lost: VanishedAreas = { polygons: [], holes: [], regions: [], isAllGone: false };
  const lossOf = (name: string, [start]: SegmentRange): Loss => ({ name, point: graph.segments[2 * start] });
  outlines.forEach(({ rings, fill }, index) => {
    if (fill === 'polygon' && collapse.hasVanished(rings, true)) {
      lost.polygons.push(lossOf(`polygons[${index}]`, rings[0]));
      return;
    }
    const ringsGone = rings.map((ring) => collapse.hasVanished([ring], fill === 'polygon'));
    rings.forEach((ring, k) => {
      if (!ringsGone[k]) return;
      if (fill === 'polygon') lost.holes.push(lossOf(`polygons[${index}][${k}]`, ring));
      else lost.polygons.push(lossOf(outlines.length > 1 ? `ring ${k} of outline ${index}` : `rings[${k}]`, ring));
    });
  });
  const isGone = ({ rings, fill }: (typeof outlines)[number]): boolean => collapse.isEmpty(rings, fill === 'polygon');
  lost.isAllGone = lost.polygons.length > 0 && outlines.every(isGone);
  regions.forEach((region, index) => {
    if ('rings' in region && collapse.hasVanished(region.rings, true)) {
      lost.regions.push(lossOf(`regions[${index}]`, region.rings[0]));
    }
  });
  return lost;
}

/** A line is a set of loose segments that hang together. */
function vanishedLines({ graph, xy }: Snapped, collapse: Collapse): Loss[] {
  const { segments, looseSegments, segmentSources } = graph;
  const parents = Int32Array.from({ length: looseSegments > 0 ? graph.points.length / 2 : 0 }, (_, point) => point);
  const rootOf = (point: number): number => {
    while (parents[point] !== point) point = parents[point] = parents[parents[point]];
    return point;
  };
  for (let end = 0; end < 2 * looseSegments; end += 2) parents[rootOf(segments[end + 1])] = rootOf(segments[end]);
  const lines = new Map<number, [number, number][]>();
  for (let segment = 0; segment < looseSegments; segment++) {
    if (squaredDistance(xy, segments[2 * segment], segments[2 * segment + 1]) === 0) continue;
    const root = rootOf(segments[2 * segment]);
    const last = lines.get(root)?.at(-1);
    if (last?.[1] === segment) last[1]++;
    else if (!lines.get(root)?.push([segment, segment + 1])) lines.set(root, [[segment, segment + 1]]);
  }
  return [...lines.values()]
    .filter((ranges) => collapse.isEmpty(ranges, true))
    .map(([[first]]) => ({ name: `that of segment ${segmentSources?.[first] ?? first}`, point: segments[2 * first] }));
}

function hasShrunkToALine({ graph, xy, leaders }: Snapped): boolean {
  const count = graph.points.length / 2;
  return areCollinear(xy, count, (point) => leaders[point]) && !areCollinear(xy, count, (point) => point);
}

/** `pointAt` gives each of so many points, or NONE. */
function areCollinear(xy: Float64Array, count: number, pointAt: (i: number) => number): boolean {
  let [a, b] = [NONE, NONE];
  for (let i = 0; i < count; i++) {
    const point = pointAt(i);
    if (point === NONE) continue;
    if (a === NONE) a = b = point;
    else if (squaredDistance(xy, a, b) === 0) b = point;
    else if (turn(xy, a, b, point) !== 0) return false;
  }
  return true;
}
