export type Box = [minX: number, minY: number, maxX: number, maxY: number];

export function boxOf(positions: Iterable<ArrayLike<number>>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const position of positions) {
    box[0] = Math.min(box[0], position[0]);
    box[1] = Math.min(box[1], position[1]);
    box[2] = Math.max(box[2], position[0]);
    box[3] = Math.max(box[3], position[1]);
  }
  return box;
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

export function boxHolds(outer: Box, inner: Box): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
}

export function extentOf([minX, minY, maxX, maxY]: Box): number {
  return Math.max(maxX - minX, maxY - minY);
}

export function centreOf([minX, minY, maxX, maxY]: Box): [number, number] {
  return [(minX + maxX) / 2, (minY + maxY) / 2];
}

export function widened([minX, minY, maxX, maxY]: Box, margin: number): Box {
  return [minX - margin, minY - margin, maxX + margin, maxY + margin];
}

const LATTICE_STEPS = 16;

/** Points all over a box, whose images under a projection show where it goes. */
export function latticeOf([minX, minY, maxX, maxY]: Box): [number, number][] {
  const shares = Array.from({ length: LATTICE_STEPS + 1 }, (_, step) => step / LATTICE_STEPS);
  return shares.flatMap((v) =>
    shares.map((u): [number, number] => [minX + u * (maxX - minX), minY + v * (maxY - minY)]),
  );
}

export const FULL_TURN = 360;

/** The same meridian, numbered to lie within half a turn of `near`. */
export function longitudeNear(longitude: number, near: number): number {
  return longitude - FULL_TURN * Math.round((longitude - near) / FULL_TURN);
}

/** The narrowest box around longitudes and latitudes. Across the antimeridian, its longitudes run past 180. */
export function geographicBoxOf(positions: readonly ArrayLike<number>[]): Box {
  const box = boxOf(positions);
  if (box[2] - box[0] <= FULL_TURN / 2) return box;
  const longitudes = Float64Array.from(positions, (position) => position[0]).sort();
  let widestGap = FULL_TURN - (box[2] - box[0]);
  for (let i = 1; i < longitudes.length; i++) {
    if (longitudes[i] - longitudes[i - 1] <= widestGap) continue;
    widestGap = longitudes[i] - longitudes[i - 1];
    [box[0], box[2]] = [longitudes[i], longitudes[i - 1] + FULL_TURN];
  }
  return box;
}
