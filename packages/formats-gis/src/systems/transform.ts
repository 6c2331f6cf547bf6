import { findDatum, plainName } from './registry.js';
import { type CoordinateSystem, type Datum, EQUATORIAL_RADIUS } from './system.js';

/** Gives NaN for a place that a projection cannot show. */
export type Convert = (x: number, y: number) => [x: number, y: number];

export interface Transform {
  forward: Convert;
  inverse: Convert;
  /** Where the datums differ by more than a metre or two: whether a mean shift was applied, or none is known. */
  datumShift?: 'mean' | 'unknown';
}

type Proj4 = typeof import('proj4');

const NO_SHIFT = '0,0,0';
/** Datums that are within a metre or two of WGS 84, which GDAL too takes as equal to it. */
const LIKE_WGS84 = /^(?:wgs(?:19)?84|nad83|northamerican(?:datum)?1983|etrs(?:19)?89)$/;

/** Both systems must have a projection. */
export async function createTransform(from: CoordinateSystem, to: CoordinateSystem): Promise<Transform> {
  const proj4 = (await import('proj4')).default as unknown as Proj4;
  const datums = [from.datum, to.datum] as Datum[];
  const isSameDatum = plainName(datums[0].name) === plainName(datums[1].name) && datums[0].shift === datums[1].shift;
  const shifts = isSameDatum ? [NO_SHIFT, NO_SHIFT] : await Promise.all(datums.map((datum) => shiftOf(datum, proj4)));
  const isKnown = !shifts.includes(undefined);
  const isShifted = isKnown && shifts[0] !== shifts[1];
  const [source, target] = [from, to].map(({ projection = '' }, i) => {
    // Web Mercator takes latitudes on the ellipsoid as if they were on its sphere.
    const isOnSphere = /\+a=(\S+) \+b=\1\b/.test(projection) && shifts[i] === NO_SHIFT;
    return {
      plain: projection,
      geodetic: `${isOnSphere ? '+proj=longlat +ellps=WGS84' : projection} +towgs84=${shifts[i]}`,
      isOnSphere,
    };
  });
  const route = isShifted
    ? [
        ...(source.isOnSphere ? [[source.plain, 'WGS84']] : []),
        [source.geodetic, target.geodetic],
        ...(target.isOnSphere ? [['WGS84', target.plain]] : []),
      ]
    : [[source.plain, target.plain]];
  const steps = route.map(([start, end]) => proj4(start, end));
  return {
    forward: chain(steps.map(({ forward }) => forward)),
    inverse: chain(steps.map(({ inverse }) => inverse).reverse()),
    datumShift: !isKnown ? 'unknown' : isShifted ? 'mean' : undefined,
  };
}

function chain(steps: ((position: number[]) => number[])[]): Convert {
  return (x, y) => {
    try {
      const [u, v] = steps.reduce<number[]>((position, step) => step(position), [x, y]);
      return Number.isFinite(u) && Number.isFinite(v) ? [u, v] : [NaN, NaN];
    } catch {
      return [NaN, NaN];
    }
  };
}

async function shiftOf({ name, code, radius, shift }: Datum, proj4: Proj4): Promise<string | undefined> {
  const listed = (key: string): unknown[] | undefined =>
    (new proj4.Proj(`+proj=longlat +datum=${key}`) as { datum_params?: unknown[] }).datum_params ?? undefined;
  if (shift === undefined && LIKE_WGS84.test(plainName(name))) return NO_SHIFT;
  const values =
    shift?.split(',') ?? listed(`EPSG_${code ?? (await findDatum(name))}`) ?? listed(name.replace(/^D_|\W/g, ''));
  // A datum on the ellipsoid of WGS 84 with no listed shift is one of the modern ones, centred on the Earth.
  if (!values) return radius === EQUATORIAL_RADIUS ? NO_SHIFT : undefined;
  return values.every((value) => Number(value) === 0) ? NO_SHIFT : values.map(Number).join(',');
}
