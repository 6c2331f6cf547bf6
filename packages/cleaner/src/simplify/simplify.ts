import type { PlanarGraph } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { bulgesOf } from '../curve-pieces.js';
import { SPACING } from '../distances.js';
import { squaredDistance, withPlaces } from '../geometry.js';
import { mapPieces, type Pieces } from '../pieces.js';
import { seedsOf } from '../result/seeds.js';
import type { Snapped } from '../snap/snap.js';
import { takeCheapestRoutes } from './cheapest-route.js';
import { type Runs, runsOf } from './runs.js';
import { Shortcuts } from './shortcuts.js';
import { Stops } from './stops.js';
import { thinOut } from './thin-out.js';

/** Shares of the distance. Stops that hardly matter go first, so that the routes have few to choose from. */
const BEFORE_ROUTES = [1 / 256, 1 / 64];
/** Afterwards, those go that others were blocking, or that a shortcut could not skip for their number. */
const AFTER_ROUTES = [1 / 4, 1 / 2, 1, 1];

/** An edge that is stretched to stand for a shortcut: its vertex `from` goes to `start`, and its other one to `end`. */
type Stretch = readonly [from: number, start: number, end: number];

export function simplify(snapped: Snapped, domain: PlanarGraph['domain'], distance: number): Snapped {
  const landmarks = [...seedsOf(domain).map(({ given }) => given), ...bulgesOf(snapped.graph)];
  const { xy } = snapped;
  const runs = runsOf(snapped);
  const stops = new Stops(withPlaces(xy, landmarks), runs);
  const obstacles = landmarks.map((_, i) => snapped.leaders.length + i);
  snapped.leaders.forEach((leader, point) => leader === point && obstacles.push(point));
  const shortcuts = new Shortcuts(stops, obstacles, distance, SPACING * snapped.tolerance);
  thinOut(stops, shortcuts, distance, BEFORE_ROUTES);
  takeCheapestRoutes(stops, shortcuts, distance);
  thinOut(stops, shortcuts, distance, AFTER_ROUTES);
  return withShortcuts(snapped, runs, stops);
}

function withShortcuts(snapped: Snapped, runs: Runs, stops: Stops): Snapped {
  const { xy } = snapped;
  const { vertices } = runs;
  const moves = snapped.moves.slice();
  const stretches = new Array<Stretch | undefined>(snapped.pieces.edgeCount).fill(undefined);
  const lengthAt = (stop: number): number => squaredDistance(xy, vertices[stop], vertices[stop + 1]);
  for (let from = 0; from < vertices.length;) {
    const to = stops.next[from];
    if (to === NONE) {
      from++;
      continue;
    }
    let longest = from;
    let snapMove = snapped.moves[vertices[to]];
    for (let stop = from; stop < to; stop++) {
      if (lengthAt(stop) > lengthAt(longest)) longest = stop;
      snapMove = Math.max(snapMove, snapped.moves[vertices[stop]]);
    }
    stretches[runs.edges[longest]] = [vertices[longest], vertices[from], vertices[to]];
    moves[vertices[to]] = Math.max(moves[vertices[to]], snapMove + stops.errorBetween(from, to));
    from = to;
  }
  const leaders = snapped.leaders.map((leader) => (leader === NONE || stops.isRemoved[leader] ? NONE : leader));
  return { ...snapped, leaders, moves, pieces: stretched(snapped.pieces, stretches) };
}

/** Each ring or line along a shortcut has one piece on its longest edge. That takes it over, and the others go. */
function stretched(pieces: Pieces, stretches: (Stretch | undefined)[]): Pieces {
  return mapPieces(pieces, (piece) => {
    const stretch = stretches[pieces.edges[piece]];
    if (!stretch) return undefined;
    const [from, start, end] = stretch;
    return pieces.ends[2 * piece] === from ? [start, end] : [end, start];
  });
}
