import type { Mesh } from 'meshwright';

export const BIN_COUNT = 30;

export type Measure = 'angle' | 'quality' | 'height';

/** The triangles, sorted into equal bins by some measure. The first bin also holds all that are below it. */
export interface Distribution {
  range: [low: number, high: number];
  /** One per triangle. */
  bins: Uint8Array;
  /** One per bin. */
  counts: number[];
}

/** Only a mesh with attributes has heights. */
export type Distributions = Record<'angle' | 'quality', Distribution> & { height?: Distribution };

type Corners = [a: number, b: number, c: number];

const ANGLE_RANGE: Distribution['range'] = [0, 60];
/** No triangle with angles from 30° is below this, and on a scale from 0 a good mesh would be all one colour. */
const QUALITY_RANGE: Distribution['range'] = [0.6, 1];
/** So that rounding does not put a triangle made to just meet a bound in the bin below it. */
const SLACK = 1e-9;

export function distributionsOf(mesh: Mesh): Distributions {
  return {
    angle: distribution(mesh, ANGLE_RANGE, (corners) => (Math.min(...anglesOf(mesh, corners)) * 180) / Math.PI),
    quality: distribution(mesh, QUALITY_RANGE, (corners) => areaLengthRatio(anglesOf(mesh, corners))),
    height: mesh.attributes.length > 0 ? heightsOf(mesh) : undefined,
  };
}

function distribution(
  { triangles }: Mesh,
  range: Distribution['range'],
  measure: (corners: Corners) => number,
): Distribution {
  const [low, high] = range;
  const bins = new Uint8Array(triangles.length / 3);
  const counts = new Array<number>(BIN_COUNT).fill(0);
  for (let triangle = 0; triangle < bins.length; triangle++) {
    const value = measure([triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]]);
    const bin = Math.floor((BIN_COUNT * (value - low)) / (high - low) + SLACK);
    bins[triangle] = Math.min(Math.max(bin, 0), BIN_COUNT - 1);
    counts[bins[triangle]]++;
  }
  return { range, bins, counts };
}

/** In radians. From the directions of the edges, which unlike products of their lengths hold at any scale. */
function anglesOf({ points }: Mesh, [a, b, c]: Corners): number[] {
  const direction = (from: number, to: number): number =>
    Math.atan2(points[2 * to + 1] - points[2 * from + 1], points[2 * to] - points[2 * from]);
  const angleAfter = (incoming: number, outgoing: number): number => Math.abs(Math.PI - Math.abs(outgoing - incoming));
  const [ab, bc, ca] = [direction(a, b), direction(b, c), direction(c, a)];
  return [angleAfter(ab, bc), angleAfter(bc, ca), angleAfter(ca, ab)];
}

/** 4√3 times the area over the sum of the squared edges, which is √3 over the sum of the angles' cotangents. */
function areaLengthRatio([a, b, c]: number[]): number {
  return Math.sqrt(3) / (1 / Math.tan(a) + 1 / Math.tan(b) + 1 / Math.tan(c));
}

function heightsOf(mesh: Mesh): Distribution {
  const { attributes, points, triangles } = mesh;
  const perPoint = (2 * attributes.length) / points.length;
  const heightOf = (point: number): number => attributes[perPoint * point];
  const low = triangles.reduce((least, point) => Math.min(least, heightOf(point)), heightOf(triangles[0] ?? 0));
  const high = triangles.reduce((most, point) => Math.max(most, heightOf(point)), low);
  return distribution(mesh, [low, high], ([a, b, c]) => (heightOf(a) + heightOf(b) + heightOf(c)) / 3);
}
