import type { MeshInput, PlanarGraph } from '@meshwright/mesh-data';
import { checkChoice, checkKeys, checkOption, INPUT_FIELDS, toSharedGraph } from '@meshwright/mesh-data/internal';
import type { Point } from '../bezier.js';
import { DEGREE } from '../build/arcs.js';
import { assemble } from './assemble.js';
import { divideStrokes } from './divide-strokes.js';
import { sketchOf } from './sketch.js';

export interface CurveOptions {
  /** The most that an edge on a curve may turn, in degrees from 0.1 to 45. The default, 22.5, gives a circle 16 edges. */
  maxTurn?: number;
}

export interface DivideCurvesOptions extends CurveOptions {
  /** The `tolerance` that cleaning will get. No points are spent on keeping apart what it would join. */
  tolerance?: number;
  /** Whether carving will keep the hull. If so, curves get a point wherever the hull leaves them. */
  convexHull?: boolean;
}

const DEFAULT_TURN = 22.5;
const LEAST_TURN = 0.1;
const MOST_TURN = 45;

/**
 * `toGraph` for an input with `paths` or `shapes`. Each curve becomes the chords of short pieces, which cross and touch
 * where the curves do and nowhere else.
 */
export function divideCurves(input: MeshInput, options: DivideCurvesOptions = {}): PlanarGraph {
  checkKeys(options, 'the options', ['maxTurn', 'tolerance', 'convexHull'], 'option');
  const { tolerance = 0 } = options;
  checkOption('tolerance', tolerance, Number.isFinite(tolerance) && tolerance >= 0, 'a finite number, 0 or more');
  checkChoice('convexHull', options.convexHull, [true, false]);
  checkMaxTurn(options.maxTurn);
  return divideSharedCurves(input, options);
}

export function checkMaxTurn(maxTurn: number | undefined): void {
  const isValid = typeof maxTurn === 'number' && maxTurn >= LEAST_TURN && maxTurn <= MOST_TURN;
  checkOption('maxTurn', maxTurn, isValid, `from ${LEAST_TURN} to ${MOST_TURN} degrees`);
}

/** `divideCurves` with checked options, which may include those of other stages. */
export function divideSharedCurves<Options extends DivideCurvesOptions>(
  input: MeshInput,
  options: Options,
): PlanarGraph {
  checkKeys(input, 'the input', INPUT_FIELDS, 'field');
  const straight = { ...input };
  delete straight.paths;
  delete straight.shapes;
  const graph = toSharedGraph(straight);
  const sketch = sketchOf(graph, input);
  const { maxTurn = DEFAULT_TURN, tolerance = 0, convexHull = false } = options;
  const division = { maxTurn: maxTurn * DEGREE, tolerance, convexHull };
  const pieces = divideStrokes(sketch.strokes, sketch.joints.slice(0, graph.loosePoints), seedsOf(graph), division);
  return assemble(graph, sketch, pieces);
}

function seedsOf({ domain: { holes, regions } }: PlanarGraph): Point[] {
  const seeds = regions.flatMap((region) => ('rings' in region ? [] : [{ x: region.point[0], y: region.point[1] }]));
  for (let i = 0; i < holes.length; i += 2) seeds.push({ x: holes[i], y: holes[i + 1] });
  return seeds;
}
