// Where more than two strokes meet, the loops are not given. Each group of areas that share sides has one outer border,
// which is the loop; what is within it divides that area and cuts no hole.

import { evaluate, offset, reversed, sizeOf } from '@meshwright/curves/internal';
import type { Curve, Path } from '@meshwright/mesh-data';
import type { Link, Node } from './network.js';
import { sweptArea } from './strokes.js';

/** Of the smallest curve at a node: how far out directions are taken, so that curves with one tangent have an order. */
const LOOK_AHEAD = 0.01;

/** A link, in one direction. */
interface Step {
  link: Link;
  isForward: boolean;
  /** The step after it around the face on its left. */
  next?: Step;
  back: Step;
}

export interface Loops {
  loops: Path[];
  rest: Link[];
}

export function findLoops(links: readonly Link[]): Loops {
  // Out along a link and straight back is no cycle. An outer border is walked clockwise, so its area is negative.
  const borders = cyclesOf(stepsOf(links))
    .filter((cycle) => cycle[0].back !== cycle[1])
    .map((cycle) => ({ cycle, area: areaOf(cycle) }))
    .filter(({ area }) => area <= 0);
  // Strokes that cross make false faces, which share links with a larger, true border.
  const used = new Set<Link>();
  const loops: Path[] = [];
  for (const { cycle } of borders.sort((a, b) => a.area - b.area)) {
    if (cycle.some(({ link }) => used.has(link))) continue;
    for (const { link } of cycle) used.add(link);
    loops.push(pathOf(cycle.map(({ back }) => back).reverse()));
  }
  return { loops, rest: links.filter((link) => !used.has(link)) };
}

function stepsOf(links: readonly Link[]): Step[] {
  const leaving = new Map<Node, Step[]>();
  const steps = links.flatMap((link) => {
    const forward = { link, isForward: true } as Step;
    forward.back = { link, isForward: false, back: forward };
    return [forward, forward.back];
  });
  for (const step of steps) {
    if (!leaving.has(originOf(step))) leaving.set(originOf(step), []);
    leaving.get(originOf(step))?.push(step);
  }
  for (const [node, fan] of leaving) {
    const sorted = fan.length > 2 ? counterclockwise(node, fan) : fan;
    sorted.forEach((step, i) => (step.back.next = sorted.at(i - 1)));
  }
  return steps;
}

function counterclockwise(node: Node, fan: Step[]): Step[] {
  const firsts = fan.map((step) => curvesOf(step)[0]);
  const reach = LOOK_AHEAD * firsts.reduce((least, curve) => Math.min(least, sizeOf(curve)), Infinity);
  const angles = firsts.map((curve) => {
    const { x, y } = offset(node, evaluate(curve, reach / sizeOf(curve) || 0));
    return Math.atan2(y, x);
  });
  return [...fan.keys()].sort((a, b) => angles[a] - angles[b]).map((i) => fan[i]);
}

/** Walks round each face, and parts the walk wherever it comes back to a node. */
function cyclesOf(steps: Step[]): Step[][] {
  const cycles: Step[][] = [];
  const walked = new Set<Step>();
  for (const start of steps) {
    const trail: Step[] = [];
    const placeOf = new Map<Node, number>();
    for (let step = start; !walked.has(step); step = step.next as Step) {
      walked.add(step);
      placeOf.set(originOf(step), trail.push(step) - 1);
      const place = placeOf.get(originOf(step.back));
      if (place === undefined) continue;
      const cycle = trail.splice(place);
      for (const done of cycle) placeOf.delete(originOf(done));
      cycles.push(cycle);
    }
  }
  return cycles;
}

function areaOf(cycle: Step[]): number {
  return cycle.reduce(
    (sum, { link, isForward }) => sum + (isForward ? 1 : -1) * sweptArea(link, cycle[0].link.from),
    0,
  );
}

function pathOf(cycle: Step[]): Path {
  const curves = cycle.flatMap(curvesOf);
  const markers = cycle.flatMap(({ link }) => link.curves.map(() => link.marker ?? 0));
  const isUniform = markers.every((marker) => marker === markers[0]);
  return isUniform ? { curves, closed: true, marker: markers[0] } : { curves, closed: true, markers };
}

function originOf({ link, isForward }: Step): Node {
  return isForward ? link.from : link.to;
}

function curvesOf({ link, isForward }: Step): readonly Curve[] {
  return isForward ? link.curves : link.curves.map(reversed).reverse();
}
