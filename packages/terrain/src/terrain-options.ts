import type { CarveOptions } from '@meshwright/carver';
import type { CleanOptions } from '@meshwright/cleaner';
import type { CurveOptions } from '@meshwright/curves';
import type { MeshInput } from '@meshwright/mesh-data';
import { checkChoice, checkKeys, checkList, checkOption, INPUT_FIELDS } from '@meshwright/mesh-data/internal';
import type { RefineOptions } from '@meshwright/refiner';
import type { Raster } from './raster.js';

export interface TerrainInput extends MeshInput {
  raster: Raster;
}

type CarveChoices = Pick<CarveOptions, 'convexHull' | 'fillRule' | 'ambiguousSeeds'>;

/** The options of `mesh`, and `maxError`. */
export interface TerrainOptions extends CurveOptions, CleanOptions, CarveChoices, RefineOptions {
  /** The farthest that a value in the domain may be above or below the mesh. Without it, vertices only get heights. */
  maxError?: number;
  /** The default is true with a size. */
  smooth?: boolean;
}

export interface StageOptions {
  maxError?: number;
  dividing: CurveOptions;
  cleaning: CleanOptions;
  carving: CarveChoices;
  refining: RefineOptions;
  isSized: boolean;
  smooths: boolean;
}

/** Hands each stage its options. What is not known here goes to `refine`, which refuses what it does not know. */
export function optionsByStage(input: TerrainInput, options: TerrainOptions): StageOptions {
  checkKeys(input, 'the input', ['raster', ...INPUT_FIELDS], 'field');
  checkKeys(options, 'the options', ['maxError', ...Object.keys(Object(options))], 'option');
  const { maxError, smooth, maxTurn, tolerance, simplify, convexHull, fillRule, ambiguousSeeds, ...refining } = options;
  checkOption('maxError', maxError, typeof maxError === 'number' && maxError >= 0, 'a height, 0 or more');
  checkChoice('smooth', smooth, [true, false]);
  if (input.sizes !== undefined) {
    checkList(input.sizes, 'sizes');
    refining.sizes = refining.sizes ? [...input.sizes, ...refining.sizes] : input.sizes;
  }
  const isSized = (refining.size ?? refining.growth) !== undefined || Boolean(refining.sizes?.length);
  return {
    maxError,
    dividing: { maxTurn },
    cleaning: { tolerance, simplify },
    carving: { convexHull, fillRule, ambiguousSeeds },
    refining,
    isSized,
    smooths: smooth ?? isSized,
  };
}
