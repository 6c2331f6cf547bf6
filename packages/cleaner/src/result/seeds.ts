// A segment that moves may pass over a hole or region point. Left there, a hole point would eat the area next door.

import type { MeshWarning, PlanarGraph } from '@meshwright/mesh-data';
import { showPlace, warnOfItems } from '@meshwright/mesh-data/internal';
import { distanceToSegment, encloses, type Place, placeOf, touch, turn, withPlaces } from '../geometry.js';
import { PointTree } from '../point-tree.js';
import type { Snapped } from '../snap/snap.js';

type Domain = PlanarGraph['domain'];

interface Seed {
  kind: 'hole' | 'region';
  index: number;
  given: Place;
  /** Undefined if its area is gone. */
  place: Place | undefined;
}

/** Where a new place is sought: at these distances, in tolerances, and in so many directions. */
const STEPS = [0.5, 1, 2, 4, 8];
const DIRECTIONS = 24;

/** Moves each point that has changed sides back into its area, or leaves it out if that is gone, and says so. */
export function keepSeedsInTheirAreas(snapped: Snapped, warnings: MeshWarning[]): Domain {
  const { domain } = snapped.graph;
  const seeds = seedsOf(domain);
  if (seeds.length === 0) return domain;
  const displaced = relocate(snapped, seeds);
  if (displaced.length === 0) return domain;
  for (const kind of ['hole', 'region'] as const) {
    warnOfItems(
      warnings,
      `${kind}-changed-sides`,
      `The tolerance moved a segment past the point of a ${kind}`,
      displaced.filter((seed) => seed.kind === kind),
      ({ index, given, place }) =>
        `${kind} ${index} at ${showPlace(given)} ${place ? `was moved to ${showPlace(place)}` : 'has no area left, and was left out'}`,
      ({ given }) => given,
    );
  }
  const regions = domain.regions.map((region) => [region]);
  for (const { kind, index, place } of displaced) {
    if (kind === 'region') regions[index] = place ? [{ ...domain.regions[index], point: place }] : [];
  }
  const holes = seeds.flatMap(({ kind, place }) => (kind === 'hole' && place) || []);
  return { ...domain, holes: Float64Array.from(holes), regions: regions.flat() };
}

export function seedsOf({ holes, regions }: Domain): Seed[] {
  const seeds: Seed[] = [];
  const add = (kind: Seed['kind'], index: number, place: Place): void => {
    seeds.push({ kind, index, given: place, place });
  };
  for (let hole = 0; 2 * hole < holes.length; hole++) add('hole', hole, placeOf(holes, hole));
  regions.forEach((region, index) => {
    if (!('rings' in region)) add('region', index, [region.point[0], region.point[1]]);
  });
  return seeds;
}

/** Returns the seeds that were passed over, with their new places. */
function relocate(snapped: Snapped, seeds: Seed[]): Seed[] {
  const first = snapped.leaders.length;
  const trial = first + seeds.length;
  const xy = withPlaces(snapped.xy, [...seeds.map(({ given }) => given), [0, 0]]);
  const points = seeds.map((_, seed) => first + seed);
  const farthest = snapped.moves.reduce((most, move) => Math.max(most, move), 0);
  const swept = [...loopsNear(snapped, xy, points, farthest)]
    .filter(([point, loops]) => loops.some((loop) => hasMoved(xy, loop) && encloses(xy, loop, point)))
    .map(([point]) => point)
    .sort((a, b) => a - b);
  const surroundings = loopsNear(snapped, xy, swept, farthest + Math.max(...STEPS) * snapped.tolerance);
  return swept.map((point) => {
    const seed = seeds[point - first];
    const loops = surroundings.get(point) as number[][];
    seed.place = placesAround(seed.given, snapped.tolerance).find((place) => {
      xy.set(place, 2 * trial);
      return !loops.some((loop) => blocks(xy, loop, point, trial) || encloses(xy, loop, trial));
    });
    return seed;
  });
}

/** Per point, for each segment near it, the loop around what that has swept: its start, its new vertices, its end. */
function loopsNear(snapped: Snapped, xy: Float64Array, points: number[], reach: number): Map<number, number[][]> {
  const { segments } = snapped.graph;
  const { starts, ends } = snapped.pieces;
  const tree = new PointTree(xy, points);
  const loops = new Map<number, number[][]>();
  for (let segment = 0; 2 * segment < segments.length; segment++) {
    const [a, b] = [segments[2 * segment], segments[2 * segment + 1]];
    const near: number[] = [];
    tree.search(xy, a, b, reach, near);
    if (near.length === 0) continue;
    const loop = [a, snapped.leaders[a]];
    for (let piece = starts[segment]; piece < starts[segment + 1]; piece++) loop.push(ends[2 * piece + 1]);
    loop.push(b);
    for (const point of near) if (!loops.get(point)?.push(loop)) loops.set(point, [loop]);
  }
  return loops;
}

function hasMoved(xy: Float64Array, loop: number[]): boolean {
  const [a, b] = [loop[0], loop[loop.length - 1]];
  return loop.some((vertex) => turn(xy, a, b, vertex) !== 0 || distanceToSegment(xy, vertex, a, b) > 0);
}

/** Whether the segment as given is in the way. The moves of its ends count too, as they close the gaps to others. */
function blocks(xy: Float64Array, loop: number[], from: number, to: number): boolean {
  const last = loop.length - 1;
  return [
    [0, last],
    [0, 1],
    [last - 1, last],
  ].some(([i, j]) => touch(xy, loop[i], loop[j], from, to));
}

function placesAround([x, y]: Place, tolerance: number): Place[] {
  return STEPS.flatMap((step) =>
    Array.from({ length: DIRECTIONS }, (_, k): Place => {
      const angle = (2 * Math.PI * k) / DIRECTIONS;
      return [x + step * tolerance * Math.cos(angle), y + step * tolerance * Math.sin(angle)];
    }),
  );
}
