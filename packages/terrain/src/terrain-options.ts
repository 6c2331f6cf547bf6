import type { CarveOptions } from '@meshwright/carver';
import { delaunay } from '@meshwright/cdt';
import type { CleanOptions } from '@meshwright/cleaner';
import type { CurveOptions, DivideCurvesOptions } from '@meshwright/curves';
import { type AnyPosition, MeshError, type MeshInput } from '@meshwright/mesh-data';
import { checkChoice, checkList, checkOption, refuse } from '@meshwright/mesh-data/internal';
import { refine, type RefineOptions } from '@meshwright/refiner';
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

/** Hands each stage its options. What is not known here is the refiner's. */
export function optionsByStage(input: MeshInput, options: TerrainOptions): StageOptions {
  if (typeof options !== 'object' || options === null) refuse('invalid-option', 'The options', options, 'an object');
  const { maxError, smooth, maxTurn, tolerance, simplify, convexHull, fillRule, ambiguousSeeds, ...refining } = options;
  checkOption('maxError', maxError, typeof maxError === 'number' && maxError >= 0, 'a height, 0 or more');
  checkChoice('smooth', smooth, [true, false]);
  if (input.sizes !== undefined) {
    checkList(input.sizes, 'sizes');
    refining.sizes = refining.sizes ? [...input.sizes, ...refining.sizes] : input.sizes;
  }
  checkRefining(refining);
  const isSized = (refining.size ?? refining.growth) !== undefined || Boolean(refining.sizes?.length);
  return {
    maxError,
    dividing: { maxTurn, tolerance, convexHull },
    cleaning: { tolerance, simplify },
    carving: { convexHull, fillRule, ambiguousSeeds },
    refining,
    isSized,
    smooths: smooth ?? isSized,
  };
}

/** Refining nothing has the options checked before any work is done. */
function checkRefining(refining: RefineOptions): void {
  try {
    refine(delaunay([]), refining);
  } catch (error) {
    if (!(error instanceof MeshError && error.code === 'unknown-option')) throw error;
    throw new MeshError(error.code, error.message.replace(/\.$/, `, ${OF_OTHER_STAGES.join(', ')}.`));
  }
}
