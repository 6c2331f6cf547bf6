import type { CarveOptions } from '@meshwright/carver';
import { checkCarveChoices } from '@meshwright/carver/internal';
import type { CleanOptions } from '@meshwright/cleaner';
import type { CurveOptions } from '@meshwright/curves';
import { checkMaxTurn } from '@meshwright/curves/internal';
import type { MeshInput, PlanarGraph } from '@meshwright/mesh-data';
import { checkKeys, checkList, withArrayPositions } from '@meshwright/mesh-data/internal';
import type { RefineOptions } from '@meshwright/refiner';
import { checkRefineOptions, REFINE_OPTIONS } from '@meshwright/refiner/internal';
import { type Smoothing, wantsSmoothing } from '@meshwright/smoother/internal';
import { refuseMixUps } from './mix-ups.js';

type CarveChoices = Pick<CarveOptions, 'convexHull' | 'fillRule' | 'ambiguousSeeds'>;

export interface MeshOptions extends CurveOptions, CleanOptions, CarveChoices, RefineOptions, Smoothing {}

const OTHER_OPTIONS = ['convexHull', 'fillRule', 'ambiguousSeeds', 'tolerance', 'simplify', 'maxTurn', 'smooth'];
export const MESH_OPTIONS = /* @__PURE__ */ REFINE_OPTIONS.concat(OTHER_OPTIONS);

interface StageOptions {
  cleaning: CleanOptions;
  refining: RefineOptions;
  smooths: boolean;
}

/** Checks the options before any work is done, and hands each stage its own. */
export function optionsByStage(input: MeshInput | PlanarGraph, options: MeshOptions): StageOptions {
  refuseMixUps(input, options, MESH_OPTIONS);
  checkKeys(options, 'the options', MESH_OPTIONS, 'option');
  const { maxTurn, tolerance, simplify } = options;
  const refining: RefineOptions = {};
  // A loop, as a rest pattern or a spread would cost a small call a twentieth of its time.
  for (const key in options) {
    if (!OTHER_OPTIONS.includes(key)) (refining as Record<string, unknown>)[key] = options[key as keyof MeshOptions];
  }
  if (refining.sizes !== undefined) {
    checkList(refining.sizes, 'sizes');
    refining.sizes = withArrayPositions({ sizes: refining.sizes }).sizes;
  }
  if (input?.sizes !== undefined) {
    checkList(input.sizes, 'sizes');
    refining.sizes = Array.from(input.sizes).concat(Array.from(refining.sizes ?? []));
  }
  checkMaxTurn(maxTurn);
  checkCarveChoices(options);
  checkRefineOptions(refining);
  const smooths = wantsSmoothing(refining.sizes === options.sizes ? options : { ...options, sizes: refining.sizes });
  return { cleaning: { tolerance, simplify }, refining, smooths };
}
