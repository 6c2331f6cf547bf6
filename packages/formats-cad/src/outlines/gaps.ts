import { distanceBetween, type Point } from '@meshwright/curves/internal';
import { type Link, looseEnds, type Node, otherEnd } from './network.js';
import { PointIndex } from './point-index.js';
import { lengthOf } from './strokes.js';

export interface Gap extends Point {
  width: number;
}

/** Of the length that is drawn. Three sides of a square are an outline with a gap; two are not. */
const WIDEST = 0.4;
/** Ends whose nearest prefers another choose again among those that are left. */
const PAIRING_ROUNDS = 3;

/**
 * The gaps that keep strokes from being loops, narrowest first. Each loose end is paired with the nearest, if the choice
 * is mutual, and a pair counts if joining it would help to close a loop.
 */
export function findGaps(links: readonly Link[]): Gap[] {
  const ends = looseEnds(links);
  const partners = pairUp(ends);
  const gaps: Gap[] = [];
  const seen = new Set<Node>();
  for (const start of ends) {
    if (seen.has(start)) continue;
    const group = groupOf(start, partners);
    for (const node of group) seen.add(node);
    const drawn = [...new Set(group.flatMap((node) => node.links))].reduce((sum, link) => sum + lengthOf(link), 0);
    const found = pairsInCycles(group, partners).map(([a, b]) => ({
      x: (a.x + b.x) / 2,
      y: (a.y + b.y) / 2,
      width: distanceBetween(a, b),
    }));
    if (found.reduce((sum, { width }) => sum + width, 0) < WIDEST * drawn) for (const gap of found) gaps.push(gap);
  }
  return gaps.sort((a, b) => a.width - b.width);
}

function pairUp(ends: Node[]): Map<Node, Node> {
  const partners = new Map<Node, Node>();
  for (let round = 0, single = ends; round < PAIRING_ROUNDS; round++) {
    const index = new PointIndex(single);
    const nearest = new Map(single.map((end) => [end, index.nearestTo(end)]));
    for (const [end, other] of nearest) if (other && nearest.get(other) === end) partners.set(end, other);
    single = single.filter((end) => !partners.has(end));
  }
  return partners;
}

function neighborsOf(node: Node, partners: Map<Node, Node>): Node[] {
  const partner = partners.get(node);
  return [...node.links.map((link) => otherEnd(link, node)), ...(partner ? [partner] : [])];
}

function groupOf(start: Node, partners: Map<Node, Node>): Node[] {
  const group = new Set([start]);
  for (const node of group) for (const neighbor of neighborsOf(node, partners)) group.add(neighbor);
  return [...group];
}

/** What is left after dead ends are taken away, one after another. */
function pairsInCycles(group: Node[], partners: Map<Node, Node>): [Node, Node][] {
  const degrees = new Map(group.map((node) => [node, neighborsOf(node, partners).length]));
  const dead = new Set(group.filter((node) => degrees.get(node) === 1));
  for (const node of dead) {
    for (const neighbor of neighborsOf(node, partners)) {
      degrees.set(neighbor, (degrees.get(neighbor) as number) - 1);
      if (degrees.get(neighbor) === 1) dead.add(neighbor);
    }
  }
  return group.flatMap((node): [Node, Node][] => {
    const partner = partners.get(node);
    const isFirst = partner && (node.x - partner.x || node.y - partner.y) < 0;
    return isFirst && !dead.has(node) ? [[node, partner]] : [];
  });
}
