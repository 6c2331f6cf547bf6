// An input segment is a chain of subsegments. These functions follow the chain, and cut the segment into parts.

import { type Edge, NONE } from './edge.js';
import { dot } from './geometry.js';
import type { Segment, Side, Vertex } from './handles.js';
import { Role } from './segments.js';
import { otherEnd, subsegmentsAt } from './spokes.js';
import type { Store } from './store.js';
import { adopt } from './vertex-kinds.js';

/** A piece of a segment. Its side runs from `from` to `to`, in the segment's direction, and may have no triangle. */
export interface Step {
  side: Side;
  from: Vertex;
  to: Vertex;
}

/** The segments that end at a vertex or pass through it. */
export function segmentsAt(store: Store, vertex: Vertex): Segment[] {
  const found: Segment[] = [];
  for (const edge of subsegmentsAt(store, vertex)) {
    for (const segment of store.subsegments.segmentsAlong(~store.link(edge))) {
      if (!found.includes(segment)) found.push(segment);
    }
  }
  return found;
}

/**
 * The pieces of a segment that are connected to a vertex on it, in order from the segment's start. That is all of them,
 * unless carving has taken some out.
 */
export function chainOf(store: Store, segment: Segment, vertex: Vertex): Step[] {
  const taken = new Set<Side>();
  const follow = (isForward: boolean): Step[] => {
    const steps: Step[] = [];
    for (
      let at = vertex, step;
      (step = stepFrom(store, segment, at, isForward, taken));
      at = isForward ? step.to : step.from
    ) {
      taken.add(step.side);
      steps.push(step);
    }
    return steps;
  };
  const onward = follow(true);
  return vertex === store.subsegments.segments.from(segment) ? onward : follow(false).reverse().concat(onward);
}

/** Every piece of a segment, given a vertex on it. Only one that carving has cut in parts takes a search. */
export function piecesOf(store: Store, segment: Segment, vertex: Vertex): Step[] {
  const { subsegments } = store;
  const { segments } = subsegments;
  const chain = chainOf(store, segment, vertex);
  if (chain.at(0)?.from === segments.from(segment) && chain.at(-1)?.to === segments.to(segment)) return chain;
  const steps: Step[] = [];
  for (let first = 0; first < subsegments.sideCount; first += 2) {
    const edge = subsegments.anyEdge(first);
    const step = edge === NONE ? undefined : stepOn(store, segment, edge);
    if (step) steps.push(step);
  }
  return steps;
}

/** Makes the stretch of a segment between two vertices on it a segment of its own, and returns that. */
export function cutOut(store: Store, segment: Segment, a: Vertex, b: Vertex): Segment {
  const { subsegments } = store;
  const { segments } = subsegments;
  const [start, end] = [segments.from(segment), segments.to(segment)];
  if ((a === start && b === end) || (a === end && b === start)) return segment;
  const chain = chainOf(store, segment, a);
  const inside = chain.slice(
    chain.findIndex(({ from }) => from === a || from === b),
    chain.findLastIndex(({ to }) => to === a || to === b) + 1,
  );
  // Rounding can fold a very short segment back on itself, which leaves no stretch to tell from the rest.
  if (inside.length === 0) return segment;
  const [from, to] = [inside[0].from, inside[inside.length - 1].to];
  const stretch = segments.addLike(segment, from, to);
  const before = from === start ? stretch : segments.addLike(segment, start, from);
  const after = to === end ? stretch : segments.addLike(segment, to, end);
  const along = (vertex: Vertex): number => dot(store, start, end, vertex);
  const sidesInside = new Set(inside.map(({ side }) => side));
  for (const step of piecesOf(store, segment, a)) {
    const part = sidesInside.has(step.side) ? stretch : along(step.from) < along(from) ? before : after;
    subsegments.dropUses(step.side, segment);
    subsegments.addUse(step.side, part);
  }
  segments.setRole(segment, Role.Removed);
  adopt(store, from);
  adopt(store, to);
  return stretch;
}

function stepFrom(
  store: Store,
  segment: Segment,
  vertex: Vertex,
  isForward: boolean,
  taken: Set<Side>,
): Step | undefined {
  for (const edge of subsegmentsAt(store, vertex)) {
    const step = stepOn(store, segment, edge);
    if (step && otherEnd(store, edge, vertex) === (isForward ? step.to : step.from) && !taken.has(step.side)) {
      return step;
    }
  }
  return undefined;
}

function stepOn(store: Store, segment: Segment, edge: Edge): Step | undefined {
  const { subsegments } = store;
  const side = ~store.link(edge);
  const [a, b] = [store.origin(edge), store.destination(edge)];
  for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
    if (subsegments.segmentOf(use) !== segment) continue;
    return subsegments.runsAlong(use, side) ? { side, from: a, to: b } : { side: side ^ 1, from: b, to: a };
  }
  return undefined;
}
