// Finds the areas and lines that the tolerance has reduced to nothing.

import type { Outline, PlanarGraph, SegmentRange } from '@meshwright/mesh-data';
import { areCollinear, squaredDistance } from '../geometry.js';
import type { Snapped } from '../snap/snap.js';
import { insideOutlines } from './inside.js';

/** Something to warn of, and a point that shows where it is. */
export interface Loss {
  name: string;
  point: number;
}

export class Vanished {
  readonly polygons: Loss[] = [];
  readonly holes: Loss[] = [];
  readonly regions: Loss[];
  readonly lines: Loss[];
  private readonly snapped: Snapped;
  /** Per edge: how many more pieces run one way than the other. All zero between uses. */
  private readonly balance: Int32Array;

  constructor(snapped: Snapped) {
    const { graph } = snapped;
    this.snapped = snapped;
    this.balance = new Int32Array(snapped.pieces.edgeCount);
    graph.domain.outlines.forEach((outline, index) => this.checkOutline(outline, index));
    const regions = graph.domain.regions.flatMap((region, index) =>
      'rings' in region && this.hasVanished(region.rings, true)
        ? this.lossOf(`regions[${index}]`, region.rings[0])
        : [],
    );
    this.regions = insideOutlines(graph, regions);
    this.lines = linesOf(graph)
      .filter((ranges) => this.cancelOut(ranges, true))
      .map(([range]) => this.lossOf(`that of segment ${graph.segmentSources?.[range[0]] ?? range[0]}`, range));
  }

  /** Whether there was a domain, and it is all among the losses. */
  includesAll(): boolean {
    const { domain, looseSegments } = this.snapped.graph;
    if (domain.outlines.length === 0) return this.lines.length > 0 && this.cancelOut([[0, looseSegments]], true);
    return (
      this.polygons.length > 0 && domain.outlines.every(({ rings, fill }) => this.cancelOut(rings, fill === 'polygon'))
    );
  }

  private checkOutline({ rings, fill }: Outline, index: number): void {
    const isPolygon = fill === 'polygon';
    if (isPolygon && this.hasVanished(rings, true)) {
      this.polygons.push(this.lossOf(`polygons[${index}]`, rings[0]));
      return;
    }
    const isOnly = this.snapped.graph.domain.outlines.length === 1;
    rings.forEach((ring, k) => {
      if (!this.hasVanished([ring], isPolygon)) return;
      if (isPolygon) this.holes.push(this.lossOf(`polygons[${index}][${k}]`, ring));
      else this.polygons.push(this.lossOf(isOnly ? `rings[${k}]` : `ring ${k} of outline ${index}`, ring));
    });
  }

  /** Whether the first ring had room for an area, and the rings together have none now. */
  private hasVanished(rings: readonly SegmentRange[], byParity: boolean): boolean {
    if (rings.length === 0 || !this.cancelOut(rings, byParity)) return false;
    const { graph, xy } = this.snapped;
    const [start, end] = rings[0];
    return !areCollinear(xy, end - start, (i) => graph.segments[2 * (start + i)]);
  }

  /** Whether each piece is undone by another that runs back. With `byParity`, the other may run either way. */
  private cancelOut(ranges: readonly SegmentRange[], byParity: boolean): boolean {
    const { balance } = this;
    const { starts, ends, edges } = this.snapped.pieces;
    for (const [start, end] of ranges) {
      for (let piece = starts[start]; piece < starts[end]; piece++) {
        balance[edges[piece]] += ends[2 * piece] < ends[2 * piece + 1] ? 1 : -1;
      }
    }
    let isEven = true;
    for (const [start, end] of ranges) {
      for (let piece = starts[start]; piece < starts[end]; piece++) {
        if ((byParity ? balance[edges[piece]] % 2 : balance[edges[piece]]) !== 0) isEven = false;
        balance[edges[piece]] = 0;
      }
    }
    return isEven;
  }

  private lossOf(name: string, [start]: SegmentRange): Loss {
    return { name, point: this.snapped.graph.segments[2 * start] };
  }
}

/** A line is a set of loose segments that hang together by their points. */
function linesOf({ points, segments, looseSegments }: PlanarGraph): SegmentRange[][] {
  if (looseSegments === 0) return [];
  const parents = new Int32Array(points.length / 2).map((_, point) => point);
  const rootOf = (point: number): number => {
    while (parents[point] !== point) point = parents[point] = parents[parents[point]];
    return point;
  };
  for (let end = 0; end < 2 * looseSegments; end += 2) parents[rootOf(segments[end + 1])] = rootOf(segments[end]);
  const lines = new Map<number, [start: number, end: number][]>();
  for (let segment = 0; segment < looseSegments; segment++) {
    if (squaredDistance(points, segments[2 * segment], segments[2 * segment + 1]) === 0) continue;
    const root = rootOf(segments[2 * segment]);
    const last = lines.get(root)?.at(-1);
    if (last?.[1] === segment) last[1]++;
    else if (!lines.get(root)?.push([segment, segment + 1])) lines.set(root, [[segment, segment + 1]]);
  }
  return [...lines.values()];
}
