import {
  cosine,
  cross,
  DEGREE,
  distance,
  type Edge,
  next,
  NONE,
  previous,
  type Store,
  type Vertex,
} from '@meshwright/triangle-edge/internal';
import type { Measures } from '../bounds/measures.js';
import { angleBetweenTangents, type Leg } from './corner-angle.js';
import type { FeatureSize } from './feature-size.js';
import type { Runs } from './runs.js';

/** A triangle with at least this share of the angle bound is only mildly skinny. */
const MILD = 0.4;
/** Mending a wedge takes triangles in proportion to 1 / its angle, so one below this many degrees is left as it is. */
const NARROWEST_MENDED = 2;
/** So that rounding decides neither whether a corner is sharp nor whether a triangle is as good as promised. */
const SHARP_MARGIN = 1e-13;
const PROMISE_MARGIN = 1e-9;
/** In degrees. Each halving of its edges takes a curved corner halfway to its true angle, so it is asked for this much less. */
const CURVED_MARGIN = 1;

/** Keeps refinement from chasing a small input angle, whose corner no triangle can fill well. */
export class SharpCorners {
  private readonly sharpCosine: number;

  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
    private readonly featureSize: FeatureSize,
    private readonly minAngle: number,
  ) {
    this.sharpCosine = Math.cos(minAngle * DEGREE * (1 - SHARP_MARGIN));
  }

  /**
   * Whether the skinny triangle on this shortest edge, which is loaded, is to be left alone: it fills a corner sharper
   * than the bound, or the edge joins that corner's two sides on one shell (Miller, Pav and Walkington 2003).
   */
  excuses(shortest: Edge, triangle: Measures): boolean {
    const { store, runs } = this;
    if (!runs.hasAcute || runs.isFree(store.origin(shortest)) || runs.isFree(store.destination(shortest))) return false;
    const a = store.origin(shortest);
    const b = store.destination(shortest);
    if (store.isSubsegment(next(shortest)) && store.isSubsegment(previous(shortest))) {
      return !this.opensUp(
        triangle,
        store.apex(shortest),
        [a, ~store.link(previous(shortest))],
        [b, ~store.link(next(shortest))],
      );
    }
    if (store.isSubsegment(shortest)) return false;
    for (const one of runs.acuteRunsAt(shortest)) {
      for (const other of runs.acuteRunsAt(next(shortest))) {
        const corner = one === other ? NONE : runs.sharedCorner(one, other);
        if (corner === NONE || !this.spansWedge(shortest, corner)) continue;
        if (
          this.isGoodEnough(shortest, triangle, corner) &&
          !this.opensUp(triangle, corner, [a, 2 * one], [b, 2 * other])
        ) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the corner is much sharper between its chords than between its curves, so that shorter edges will help. */
  private opensUp(triangle: Measures, corner: Vertex, one: Leg, other: Leg): boolean {
    const { subsegments } = this.store;
    if (!subsegments.curveOf(one[1]) && !subsegments.curveOf(other[1])) return false;
    const angle = angleBetweenTangents(this.store, corner, one, other) - CURVED_MARGIN;
    return (
      angle >= this.minAngle || triangle.minAngle < promisedAngle(Math.sin(angle * DEGREE), Math.cos(angle * DEGREE))
    );
  }

  private spansWedge(edge: Edge, corner: Vertex): boolean {
    const { store } = this;
    const a = store.origin(edge);
    const b = store.destination(edge);
    const isOnOneShell = Math.abs(distance(store, corner, a) - distance(store, corner, b)) <= distance(store, a, b) / 2;
    return isOnOneShell && cosine(store, corner, a, b) >= this.sharpCosine;
  }

  private isGoodEnough(shortest: Edge, triangle: Measures, corner: Vertex): boolean {
    const { store } = this;
    const a = store.origin(shortest);
    const b = store.destination(shortest);
    const radius = distance(store, corner, a);
    const sine = Math.abs(cross(store, corner, a, b)) / radius / distance(store, corner, b);
    const promised = promisedAngle(sine, cosine(store, corner, a, b));
    const angle = triangle.minAngle;
    if (angle < promised * (1 - PROMISE_MARGIN)) return false;
    // A few more vertices mend a mildly skinny triangle, unless that would carry refinement on into the corner.
    const isMendable = angle >= MILD * this.minAngle && sine > NARROWEST_MENDED * DEGREE;
    return !isMendable || radius <= this.featureSize.ofVertex(corner);
  }
}

/** In a corner's wedge: the angle at an apex on the shell of twice the radius. With a farther apex, a shell between them mends it. */
function promisedAngle(cornerSine: number, cornerCosine: number): number {
  return Math.atan(cornerSine / (2 - cornerCosine)) / DEGREE;
}
