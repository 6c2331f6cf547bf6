import { type Box, boxHolds, boxOf } from '../box.js';

interface Ring {
  positions: number[][];
  box: Box;
  /** Above 0 if counterclockwise. */
  area: number;
}

/** A hole may touch its outer ring, so several of its edges vote on whether it lies inside. */
const VOTES = 5;

/**
 * Groups a shape's rings into polygons. Outer rings should run clockwise and holes counterclockwise, but many
 * programs ignore that. So a ring is a hole if it lies directly within an outer ring.
 */
export function nestRings(lists: number[][][]): number[][][][] {
  if (lists.length === 1) return [lists];
  const rings = lists.map((positions): Ring => ({ positions, box: boxOf(positions), area: areaOf(positions) }));
  const bySize = rings.toSorted((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const polygons = new Map<Ring, number[][][]>();
  bySize.forEach((ring, rank) => {
    const around = bySize.filter((other, place) => place < rank && boxHolds(other.box, ring.box));
    // A regular hole with one candidate needs no search, which is slow for the many lakes of a long coast.
    const isRegular = around.length === 1 && around[0].area < 0 && ring.area > 0;
    const parent = isRegular ? around[0] : around.findLast((other) => holds(other, ring));
    const polygon = parent && polygons.get(parent);
    if (polygon) polygon.push(ring.positions);
    else polygons.set(ring, [ring.positions]);
  });
  return rings.map((ring) => polygons.get(ring)).filter((polygon) => polygon !== undefined);
}

function areaOf(ring: number[][]): number {
  const [x0, y0] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x0) * (ring[i][1] - y0) - (ring[i][0] - x0) * (ring[i - 1][1] - y0);
  }
  return twice / 2;
}

function holds(outer: Ring, { positions }: Ring): boolean {
  const edges = Math.max(1, positions.length - 1);
  let inside = 0;
  for (let vote = 0; vote < VOTES; vote++) {
    const edge = Math.floor((vote * edges) / VOTES);
    const [from, to] = [positions[edge], positions[(edge + 1) % positions.length]];
    if (encloses(outer.positions, (from[0] + to[0]) / 2, (from[1] + to[1]) / 2)) inside++;
  }
  return inside > VOTES / 2;
}

function encloses(ring: number[][], x: number, y: number): boolean {
  let isInside = false;
  for (let i = 0, a = ring[ring.length - 1]; i < ring.length; a = ring[i++]) {
    const b = ring[i];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) isInside = !isInside;
  }
  return isInside;
}
