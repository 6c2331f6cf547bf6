import {
  distanceBetween,
  endOf,
  partOf,
  type Point,
  sizeOf,
  startOf,
  withChainEnds,
} from '@meshwright/curves/internal';
import type { Curve } from '@meshwright/mesh-data';
import { CurveIndex, type Foot } from './curve-index.js';
import type { Link, Node } from './network.js';
import type { Stroke, Tolerances } from './strokes.js';

/**
 * Moves each loose end that nearly meets the side of another stroke onto it. If that one is in no loop yet, it is cut
 * there, since it may be a side of one that was drawn too long.
 */
export function joinTees(links: Link[], loops: readonly Stroke[], ends: Node[], { noise, gap }: Tolerances): Stroke[] {
  const index = new CurveIndex<Stroke>([...loops, ...links]);
  const targets = new Map<Point, Point>();
  const cuts = new Map<Stroke, Foot<Stroke>[]>(links.map((link) => [link, []]));
  for (const end of ends) {
    const [foot] = index.feetOf(end, gap, (stroke) => stroke !== end.links[0]);
    if (!foot) continue;
    if (foot.distance > 0) targets.set(end, foot);
    cuts.get(foot.stroke)?.push(foot);
  }
  return links.flatMap((link) => {
    const [from, to] = [link.from, link.to].map((end) => targets.get(end) ?? end);
    const inner = cuts.get(link)?.filter((foot) => [from, to].every((end) => distanceBetween(foot, end) > noise)) ?? [];
    const parts = partsOf(link.curves, inner, noise);
    return parts.map((curves, i) => {
      const [start, end] = [
        i === 0 ? from : startOf(curves[0]),
        i + 1 === parts.length ? to : endOf(curves[curves.length - 1]),
      ];
      return { curves: withChainEnds(curves, start, end), marker: link.marker };
    });
  });
}

function partsOf(curves: readonly Curve[], feet: Foot<Stroke>[], noise: number): Curve[][] {
  feet.sort((a, b) => b.curve - a.curve || b.t - a.t);
  const parts: Curve[][] = [[]];
  const add = (curve: Curve): unknown => sizeOf(curve) > noise && parts[parts.length - 1].push(curve);
  curves.forEach((curve, i) => {
    let from = 0;
    while (feet.at(-1)?.curve === i) {
      const { t } = feet.pop() as Foot<Stroke>;
      add(partOf(curve, from, t));
      parts.push([]);
      from = t;
    }
    add(partOf(curve, from, 1));
  });
  return parts.filter(({ length }) => length > 0);
}
