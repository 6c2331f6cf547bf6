import { degreeOf, type Point, withChainEnds } from '@meshwright/curves/internal';
import { CurveIndex } from './curve-index.js';
import { PointIndex } from './point-index.js';
import { firstPoint, lastPoint, lengthOf, type Stroke, type Tolerances } from './strokes.js';

/** Where strokes end. */
export interface Node extends Point {
  links: Link[];
}

/** A stroke whose ends have been moved onto its nodes. */
export interface Link extends Stroke {
  from: Node;
  to: Node;
}

export interface Network {
  links: Link[];
  /** Strokes that were left out, as they run along another from end to end. */
  repeats: Stroke[];
}

/** In tolerances. A stroke no longer than this, whose ends have become one, is gone. */
const LONGEST_SPECK = 4;
/** Of the strokes between the same two nodes, so that a file with thousands takes no quadratic time. */
const MOST_COMPARED = 16;

/** Which nodes may reach across a gap. Those with an even number of strokes are presumably as they were meant. */
export type Reaching = 'unpaired' | 'all';

/** Welds in two rounds: first the ends that are equal but for noise, and then those across gaps. */
export function weld(strokes: readonly Stroke[], { noise, gap }: Tolerances, reaching: Reaching): Network {
  const apart = strokes.map((stroke) => ({
    ...stroke,
    from: nodeAt(firstPoint(stroke)),
    to: nodeAt(lastPoint(stroke)),
  }));
  const first = merge(attached(apart), noise, () => true);
  const second = merge(first.links, gap, (node) => reaching === 'all' || node.links.length % 2 === 1);
  return { links: second.links, repeats: [...first.repeats, ...second.repeats] };
}

export function looseEnds(links: readonly Link[]): Node[] {
  return links.flatMap(({ from, to }) => [from, to]).filter((node) => node.links.length === 1);
}

export function otherEnd({ from, to }: Link, node: Node): Node {
  return node === from ? to : from;
}

/** Gives the links' nodes these links and no others. */
export function attached(links: Link[]): Link[] {
  for (const { from, to } of links) [from.links, to.links] = [[], []];
  for (const link of links) for (const node of [link.from, link.to]) node.links.push(link);
  return links;
}

/** Each node that is still free gathers those in reach. The ends of lines go first: they are more often exact. */
function merge(links: Link[], reach: number, mayMerge: (node: Node) => boolean): Network {
  const isOnLine = (node: Node): boolean => node.links.some(({ curves }) => degreeOf(curves[0]) === 1);
  const nodes = [...new Set(links.flatMap(({ from, to }) => [from, to]))].filter(mayMerge);
  const index = new PointIndex(nodes);
  const leaders = new Map<Node, Node>();
  for (const node of [...nodes.filter(isOnLine), ...nodes]) {
    if (leaders.has(node)) continue;
    for (const near of index.within(node, reach)) if (!leaders.has(near)) leaders.set(near, node);
  }
  const moved = links.flatMap((link): Link[] => {
    const [from, to] = [link.from, link.to].map((node) => leaders.get(node) ?? node);
    if (from === to && lengthOf(link) <= LONGEST_SPECK * reach) return [];
    return [{ ...link, from, to, curves: withChainEnds(link.curves, from, to) }];
  });
  return withoutRepeats(moved, reach);
}

function withoutRepeats(links: Link[], reach: number): Network {
  const between = new Map<Node, Map<Node, Link[]>>();
  const repeats: Stroke[] = [];
  const kept = links.filter((link) => {
    const { from, to } = link;
    const [low, high] = (from.x - to.x || from.y - to.y) < 0 ? [from, to] : [to, from];
    const ofLow = between.get(low) ?? new Map<Node, Link[]>();
    const parallel = ofLow.get(high) ?? [];
    between.set(low, ofLow.set(high, parallel));
    const isRepeat = parallel.length > 0 && new CurveIndex(parallel.slice(-MOST_COMPARED)).covers(link, reach);
    (isRepeat ? repeats : parallel).push(link);
    return !isRepeat;
  });
  return { links: attached(kept), repeats };
}

function nodeAt({ x, y }: Point): Node {
  return { x, y, links: [] };
}
