import type { Feature } from '@meshwright/formats-gis';
import { type Box, boxesMeet, boxHolds, boxOf, FULL_TURN, longitudeNear } from '@meshwright/formats-gis/internal';
import { isEmpty, type Line, mapPositions } from './features.js';

/** An edge that spans more degrees than this is taken to go the short way, across the antimeridian. */
const LONGEST_EDGE = 270;
/** As a box lists its bounds. */
const SIDES = [0, 1, 2, 3];

/**
 * What lies within a box around the domain. The carver cuts at the domain's own border, exactly; this only spares it
 * the bulk of a large layer, and spares the projection places that it cannot show.
 */
export function crop(features: readonly Feature[], box: Box, isGeographic: boolean): Feature[] {
  const turns = isGeographic && box[2] - box[0] < FULL_TURN ? [0, -FULL_TURN, FULL_TURN] : [0];
  const cropped = features.map((given): Feature => {
    const feature = isGeographic ? unwrapped(given) : given;
    const pieces = turns.map((turn) => {
      const piece = cropFeature(feature, [box[0] + turn, box[1], box[2] + turn, box[3]]);
      return turn === 0 ? piece : mapPositions(piece, ([x, ...rest]) => [x - turn, ...rest]);
    });
    return {
      points: pieces.flatMap(({ points }) => points),
      lines: pieces.flatMap(({ lines }) => lines),
      polygons: pieces.flatMap(({ polygons }) => polygons),
      properties: given.properties,
    };
  });
  return cropped.filter((feature) => !isEmpty(feature));
}

export function jumpsAntimeridian(line: Line): boolean {
  return line.some((position, i) => i > 0 && isJump(line[i - 1][0], position[0]));
}

/** From -180 to 180 is no jump: it is the edge of a shape that spans the map. */
function isJump(from: number, to: number): boolean {
  return Math.abs(to - from) > LONGEST_EDGE && Math.abs(to - from) < FULL_TURN;
}

function unwrapped(feature: Feature): Feature {
  const around = (line: Line, near: number): Line => line.map(([x, ...rest]) => [longitudeNear(x, near), ...rest]);
  return {
    ...feature,
    lines: feature.lines.map((line) => (jumpsAntimeridian(line) ? around(line, FULL_TURN / 2) : line)),
    polygons: feature.polygons.map((rings) =>
      rings.some(jumpsAntimeridian) ? rings.map((ring) => around(ring, FULL_TURN / 2)) : rings,
    ),
  };
}

function cropFeature({ points, lines, polygons, properties }: Feature, box: Box): Feature {
  return {
    points: points.filter(([x, y]) => boxHolds(box, [x, y, x, y])),
    lines: lines.flatMap((line) => cropLine(line, box)),
    polygons: polygons
      .map((rings) => rings.map((ring) => cropRing(ring, box)))
      .filter(([outer]) => outer?.length > 2)
      .map((rings) => rings.filter((ring) => ring.length > 2)),
    properties,
  };
}

function cropLine(line: Line, box: Box): Line[] {
  const own = boxOf(line);
  if (!boxesMeet(box, own)) return [];
  if (boxHolds(box, own)) return [line];
  return SIDES.reduce((pieces, side) => pieces.flatMap((piece) => cutAt(piece, box, side)), [line]);
}

/** Where a ring leaves the box, it follows the box's side (Sutherland and Hodgman). */
function cropRing(ring: Line, box: Box): Line {
  const own = boxOf(ring);
  if (!boxesMeet(box, own)) return [];
  if (boxHolds(box, own)) return ring;
  return SIDES.reduce((rest, side) => cutAt([...rest, ...rest.slice(0, 1)], box, side).flat(), ring);
}

/** The runs of a line on the inner side of one of the box's four bounds. */
function cutAt(line: Line, box: Box, side: number): Line[] {
  const axis = side % 2;
  const isInside = (position: number[]): boolean =>
    side < 2 ? position[axis] >= box[side] : position[axis] <= box[side];
  const runs: Line[] = [];
  line.forEach((position, i) => {
    const before = line[i - 1];
    if (isInside(position) && !(before && isInside(before))) runs.push([]);
    if (before && isInside(before) !== isInside(position)) {
      // Always from the inner end, so that a border that two polygons share is cut at one place.
      const [inner, outer] = isInside(before) ? [before, position] : [position, before];
      const share = (box[side] - inner[axis]) / (outer[axis] - inner[axis]);
      const crossing = inner
        .slice(0, outer.length)
        .map((value, k) => (k === axis ? box[side] : value + share * (outer[k] - value)));
      runs[runs.length - 1].push(crossing);
    }
    if (isInside(position)) runs[runs.length - 1].push(position);
  });
  return runs;
}
