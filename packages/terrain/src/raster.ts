import { MeshError } from '@meshwright/mesh-data';
import { checkKeys, checkLength, isCoordinate, isList, refuse } from '@meshwright/mesh-data/internal';

export type Pair = [number, number];

/** Heights on a grid. It is never modified. */
export interface Raster {
  /** Value (i, j) is `values[j * width + i]`. NaN means no data. */
  values: ArrayLike<number>;
  width: number;
  height: number;
  /** Where value (0, 0) lies. The default is `[0, 0]`. */
  origin?: ArrayLike<number>;
  /** How x changes with i, and y with j. Either may be negative. The default is `[1, 1]`. */
  steps?: ArrayLike<number>;
  /** In place of `origin` and `steps`, for a raster that is turned or in another coordinate system. */
  projection?: RasterProjection;
}

/** A smooth map between the mesh's x and y and the raster's i and j, which need not be whole. */
export interface RasterProjection {
  toRaster(x: number, y: number): ArrayLike<number>;
  fromRaster(i: number, j: number): ArrayLike<number>;
}

/** The values in one of two kinds of array, which keeps the loops over them fast. */
export interface Values {
  values: Float32Array | Float64Array;
  width: number;
  height: number;
}

export function checkRaster(raster: Raster): void {
  checkKeys(raster, 'raster', ['values', 'width', 'height', 'origin', 'steps', 'projection'], 'field');
  const { values, width, height, origin, steps, projection } = raster;
  for (const [name, count] of Object.entries({ width, height })) {
    if (!Number.isSafeInteger(count) || count < 1) {
      refuse('invalid-input', `raster.${name}`, count, 'a whole number from 1');
    }
  }
  checkLength(values, 'raster.values', width * height, `${width} for each of ${height} rows`);
  const isPair = (pair: unknown): pair is Pair =>
    isList(pair) && pair.length === 2 && Array.from(pair).every(isCoordinate);
  if (origin !== undefined && !isPair(origin)) refuse('invalid-input', 'raster.origin', origin, '[x, y]');
  if (steps !== undefined && !(isPair(steps) && steps[0] !== 0 && steps[1] !== 0)) {
    refuse('invalid-input', 'raster.steps', steps, 'two numbers other than 0');
  }
  if (projection === undefined) return;
  if (typeof projection?.toRaster !== 'function' || typeof projection.fromRaster !== 'function') {
    refuse('invalid-input', 'raster.projection', projection, 'an object with the functions toRaster and fromRaster');
  }
  if (origin ?? steps) {
    throw new MeshError('invalid-input', 'raster has a projection, so leave out its origin and steps.');
  }
}

export function valuesOf({ values, width, height }: Raster): Values {
  if (values instanceof Float32Array || values instanceof Float64Array) return { values, width, height };
  for (let i = ArrayBuffer.isView(values) ? 1 : values.length; i-- > 0;) {
    if (typeof values[i] !== 'number') refuseValue(i, values[i]);
  }
  const fitsSingle = (values as Int16Array).BYTES_PER_ELEMENT <= 2;
  return { values: fitsSingle ? new Float32Array(values) : new Float64Array(values), width, height };
}

export function refuseValue(index: number, value: unknown): never {
  refuse('invalid-input', `raster.values[${index}]`, value, 'a finite number, or NaN for no data');
}
