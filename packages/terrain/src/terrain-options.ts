import type { CarveOptions } from '@meshwright/carver';
import { checkCarveChoices } from '@meshwright/carver/internal';
import type { CleanOptions } from '@meshwright/cleaner';
import type { CurveOptions, DivideCurvesOptions } from '@meshwright/curves';
import { checkMaxTurn } from '@meshwright/curves/internal';
import type { AnyPosition, MeshInput } from '@meshwright/mesh-data';
import { checkKeys, checkList, checkOption } from '@meshwright/mesh-data/internal';
import type { RefineOptions } from '@meshwright/refiner';
import { checkRefineOptions, isSized, REFINE_OPTIONS } from '@meshwright/refiner/internal';
import { wantsSmoothing } from '@meshwright/smoother/internal';
import type { Raster } from './raster.js';

export interface TerrainInput extends MeshInput<AnyPosition> {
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
  dividing: DivideCurvesOptions;
  cleaning: CleanOptions;
  carving: CarveChoices;
  refining: RefineOptions;
  isSized: boolean;
  smooths: boolean;
}

// prettier-ignore
const OF_OTHER_STAGES = [
  'maxError', 'smooth', 'maxTurn', 'tolerance', 'simplify', 'convexHull', 'fillRule', 'ambiguousSeeds',
];

/** Checks the options before any work is done, and hands each stage its own. */
export function optionsByStage(input: MeshInput, options: TerrainOptions): StageOptions {
  checkKeys(options, 'the options', [...OF_OTHER_STAGES, ...REFINE_OPTIONS], 'option');
  const { maxError, smooth, maxTurn, tolerance, simplify, convexHull, fillRule, ambiguousSeeds, ...refining } = options;
  checkOption('maxError', maxError, typeof maxError === 'number' && maxError >= 0, 'a height, 0 or more');
  checkMaxTurn(maxTurn);
  checkCarveChoices(options);
  if (input.sizes !== undefined) {
    checkList(input.sizes, 'sizes');
    if (refining.sizes !== undefined) checkList(refining.sizes, 'sizes');
    refining.sizes = refining.sizes ? [...input.sizes, ...refining.sizes] : input.sizes;
  }
  checkRefineOptions(refining);
  return {
    maxError,
    dividing: { maxTurn, tolerance, convexHull },
    cleaning: { tolerance, simplify },
    carving: { convexHull, fillRule, ambiguousSeeds },
    refining,
    isSized: isSized(refining),
    smooths: wantsSmoothing({ ...refining, smooth }),
  };
}
