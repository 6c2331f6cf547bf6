// Each vertex that an edge is led through brings it near others, so in a crowd it could drift away from its segment.
// Where the next would take it too far, it goes around that vertex instead: by another one, or by one added for it.

import { NONE } from '@meshwright/mesh-data/internal';
import { MOST_MOVE, REACH, SPACING } from '../distances.js';
import { distanceToSegment, footOf, isInLune, type Place, placeOf } from '../geometry.js';
import type { Waypoints } from './waypoints.js';

/** Places for a new vertex are tried on a square lattice of this pitch, in tolerances, so many steps each way. */
const PITCH = 1 / 8;
const STEPS = 12;
// The costs of a detour, in tolerances of move: for adding a vertex, for each vertex that it would be led through in
// turn, and for each of those that is too far or would undo it.
const NEW_VERTEX_COST = 2;
const SPLIT_COST = 1;
const BLOCK_COST = 100;

/** The vertex to lead the edge through in place of `tooFar`, or that one if there is no way around it. */
export function chooseDetour(edge: number, tooFar: number, waypoints: Waypoints): number {
  const { vertices, network } = waypoints;
  const { tolerance } = vertices;
  const [a, b] = [network.low(edge), network.high(edge)];
  const near = waypoints.near(a, b, MOST_MOVE + 1);
  const isTooFar = (point: number): boolean => waypoints.moveTo(point, edge) > MOST_MOVE * tolerance;
  const costOf = (via: number): number => {
    if (via === a || via === b || isTooFar(via)) return Infinity;
    const { xy } = vertices;
    let cost = (waypoints.moveTo(via, edge) + distanceToSegment(xy, via, a, b)) / tolerance;
    for (const end of [a, b]) {
      for (const vertex of near) {
        if (!isInLune(xy, vertex, end, via) || distanceToSegment(xy, vertex, end, via) >= REACH * tolerance) continue;
        cost += vertex === a || vertex === b || isTooFar(vertex) ? BLOCK_COST : SPLIT_COST;
      }
    }
    return cost;
  };

  let best: number | Place = tooFar;
  let leastCost = Infinity;
  const consider = (choice: number | Place, cost: number): void => {
    if (cost < leastCost) [best, leastCost] = [choice, cost];
  };
  const foot = footOf(vertices.xy, tooFar, a, b);
  for (const vertex of near) {
    const [x, y] = placeOf(vertices.xy, vertex);
    if (Math.hypot(x - foot[0], y - foot[1]) <= (MOST_MOVE + 1) * tolerance) consider(vertex, costOf(vertex));
  }
  for (const place of latticeAround(foot, PITCH * tolerance)) {
    if (vertices.nearest(...place, SPACING) === NONE) {
      consider(place, NEW_VERTEX_COST + costOf(vertices.tryOut(...place)));
    }
  }
  return typeof best === 'number' ? best : vertices.add(...(best as Place), network.firstSegment(edge));
}

function* latticeAround([x, y]: Place, pitch: number): Generator<Place> {
  for (let i = -STEPS; i <= STEPS; i++) for (let j = -STEPS; j <= STEPS; j++) yield [x + i * pitch, y + j * pitch];
}
