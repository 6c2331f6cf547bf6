import { Measures, refineByPlan } from '@meshwright/refiner/internal';
import { firstEdge, type Store } from '@meshwright/triangle-edge/internal';
import type { Refining } from '../options.js';
import type { LocalSize } from './local-size.js';

/** Enough triangles of the guide to share the work out to within a few in a hundred. */
const TRIANGLES_PER_PART = 600;
/** A triangle with no more work than this is not split, so that the guide stays coarser than the final mesh. */
const LEAST_QUOTA = 12;
/** In degrees. Below the first, cuts would pass too near features. Above the second, the guide costs too much. */
const LEAST_ANGLE = 20;
const GREATEST_ANGLE = 28;
/** The guide's budget, for each point of the input and each triangle aimed for. Only narrow cracks use it up. */
const ALLOWANCE = 20;
/** In triangles of the input. */
const WORTHWHILE = 16;
/** Each round divides the estimate of the work by this or more, or is the last. */
const PROGRESS = 2;

/** Refines the store until no triangle has more than a small share of the work, and returns each triangle's work. */
export function makeGuide(store: Store, size: LocalSize, plan: Refining, parts: number): Float64Array {
  const { minAngle = 0, keepSegments } = plan;
  const aimedFor = TRIANGLES_PER_PART * parts;
  const mostWork = (): number => sumOf(perTriangle(store, (triangle) => size.mostWorkIn(triangle)));
  const limit = store.vertexCount + ALLOWANCE * (store.vertexCount + aimedFor);
  // The first estimates are too high where sizes vary, and fall as the guide closes in on the fine places.
  for (let estimate = mostWork(), previous = Infinity; PROGRESS * estimate < previous;) {
    const quota = Math.max(LEAST_QUOTA, estimate / aimedFor);
    refineByPlan(store, {
      minAngle: Math.min(Math.max(minAngle, LEAST_ANGLE), GREATEST_ANGLE),
      isBad: (triangle) => size.mostWorkIn(triangle as Measures) > quota,
      keepSegments,
      maxSteinerPoints: Math.max(0, limit - store.vertexCount),
    });
    [previous, estimate] = [estimate, mostWork()];
  }
  return perTriangle(store, (triangle) => size.workIn(triangle));
}

/** Whether limits on size ask for so few triangles, beside the input's own, that the guide would cost more than it saves. */
export function isMostlyInput(store: Store, size: LocalSize): boolean {
  return sumOf(perTriangle(store, (triangle) => size.workIn(triangle))) < WORTHWHILE * store.liveTriangleCount();
}

/** 0 for the triangles that are not in use. */
function perTriangle(store: Store, measure: (triangle: Measures) => number): Float64Array {
  const triangle = new Measures(store);
  const values = new Float64Array(store.triangleCount);
  for (let index = 0; index < values.length; index++) {
    if (!store.isReal(firstEdge(index))) continue;
    triangle.load(firstEdge(index));
    values[index] = measure(triangle);
  }
  return values;
}

export function sumOf(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}
