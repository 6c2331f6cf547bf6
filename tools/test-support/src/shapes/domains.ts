import type { MeshInput } from 'meshwright';
import { flatPoints } from './point-sets.js';
import { polar, ringSegments, times, type Point } from './positions.js';
import { seededRandom } from './random.js';

/** A counterclockwise ring. */
export function square(side = 1, x = 0, y = 0): Point[] {
  return [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
  ];
}

/** A simple counterclockwise ring about the origin, with radii from 0.5 to 1. */
export function starPolygon(count: number, seed = 1): Point[] {
  const random = seededRandom(seed);
  return times(count, (i) => polar(0.5 + 0.5 * random(), (2 * Math.PI * (i + 0.4 * random())) / count));
}

/** One ring: a band that winds outward, with more turns for more points. */
export function spiral(count: number): MeshInput {
  const perSide = count >> 1;
  const turns = Math.sqrt(perSide) / 8;
  const ring = flatPoints(2 * perSide, (i) => {
    const isOuter = i < perSide;
    const turn = (turns * (isOuter ? i : 2 * perSide - 1 - i)) / perSide;
    return polar(turn + (isOuter ? 1.5 : 1), 2 * Math.PI * turn);
  });
  return { rings: [ring] };
}

/** One ring: teeth of width 1, as long as the comb is wide. */
export function comb(count: number): MeshInput {
  const teeth = count >> 2;
  const ring = flatPoints(4 * teeth, (i) => {
    const isTip = i % 4 === 1 || i % 4 === 2;
    const isSpineEnd = i === 0 || i === 4 * teeth - 1;
    return [i >> 1, isTip ? 2 * teeth : isSpineEnd ? -1 : 0];
  });
  return { rings: [ring] };
}

/** A disk with a segment from its center, point 0, to each point of its rim. */
export function fan(count: number): MeshInput {
  const rim = count - 1;
  return {
    points: flatPoints(count, (i) => (i === 0 ? [0, 0] : polar(1, (2 * Math.PI * i) / rim))),
    segments: ringSegments(rim, 1).concat(times(2 * rim, (end) => (end % 2) * ((end + 1) >> 1))),
  };
}

/** A square with one ten-sided hole, and its hole point, per ten points. */
export function perforatedPlate(count: number): MeshInput {
  const holeCount = Math.floor(count / 10);
  const columns = Math.ceil(Math.sqrt(holeCount));
  const holes = flatPoints(holeCount, (i) => [(i % columns) + 0.5, Math.floor(i / columns) + 0.5]);
  const corners = square(columns);
  const points = flatPoints(10 * holeCount + 4, (i) => {
    const hole = Math.floor(i / 10);
    if (hole === holeCount) return corners[i % 10];
    const [x, y] = polar(0.3, (Math.PI * (i % 10)) / 5 + hole);
    return [holes[2 * hole] + x, holes[2 * hole + 1] + y];
  });
  const loops = times(holeCount + 1, (loop) => ringSegments(loop < holeCount ? 10 : 4, 10 * loop));
  return { points, segments: loops.flat(), holes };
}
