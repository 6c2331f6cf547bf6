import { CuspGuard, placeOnSegment } from '@meshwright/cdt/internal';
import { endOf, startOf } from '@meshwright/curves/internal';
import { Measures } from '@meshwright/refiner/internal';
import {
  angleAt,
  firstEdge,
  next,
  NONE,
  previous,
  roundingStep,
  type Store,
  triangleOf,
} from '@meshwright/triangle-edge/internal';

/** In degrees. */
const NEEDLE_ANGLE = 5;
/** In rounding steps. */
const SHORTEST_EDGE = 1e4;
/** A cut leaves a chord's end at this many times the angle to the middle of its curve, or more. An arc's tangent is at 2. */
const CLEAR_OF_CURVE = 3;

/**
 * Joins the guide's triangles into clusters that no cut may part, and gives each triangle the first of its cluster.
 * A needle in a sharp corner, or a triangle at the limit of precision, takes in all that touch it. A part that held only
 * some of such a place would not mesh it as the whole does.
 */
export function glue(store: Store): Int32Array {
  const leaders = new Int32Array(store.triangleCount).map((_, triangle) => triangle);
  const leaderOf = (triangle: number): number => {
    while (leaders[triangle] !== triangle) triangle = leaders[triangle] = leaders[leaders[triangle]];
    return triangle;
  };
  const unite = (one: number, other: number): void => {
    const pair = [leaderOf(one), leaderOf(other)];
    leaders[Math.max(...pair)] = Math.min(...pair);
  };
  for (const [one, other] of [...pairsAtCusps(store), ...pairsUnderCurves(store)]) unite(one, other);
  const frailAt = frailTriangleByVertex(store);
  for (let triangle = 0; triangle < leaders.length; triangle++) {
    for (let k = 0, edge = firstEdge(triangle); k < 3 && store.isReal(edge); k++, edge = next(edge)) {
      const frail = frailAt[store.origin(edge)];
      if (frail !== NONE) unite(triangle, frail);
    }
  }
  return leaders.map((_, triangle) => leaderOf(triangle));
}

/** Two curves that touch must be split in step, even across a hole, so their triangles go to one part. */
function* pairsAtCusps(store: Store): Generator<[number, number]> {
  const { subsegments } = store;
  const cusps = CuspGuard.of(store);
  const firstAt = new Map<string, number>();
  for (let side = 0; cusps && side < subsegments.sideCount; side++) {
    const curve = subsegments.curveOf(side);
    if (!curve || subsegments.edge(side) === NONE || !cusps.isPinned(side)) continue;
    const triangle = triangleOf(subsegments.edge(side));
    for (const { x, y } of [startOf(curve), endOf(curve)]) {
      const first = firstAt.get(`${x} ${y}`) ?? triangle;
      firstAt.set(`${x} ${y}`, first);
      yield [first, triangle];
    }
  }
}

/** A curve may bulge across other edges at the ends of its chord. A cut along one of those would cross it. */
function* pairsUnderCurves(store: Store): Generator<[number, number]> {
  const { subsegments } = store;
  for (let side = 0; side < subsegments.sideCount; side++) {
    const chord = subsegments.edge(side);
    if (chord === NONE || !subsegments.curveOf(side)) continue;
    const [a, b] = [store.origin(chord), store.destination(chord)];
    const clear = CLEAR_OF_CURVE * angleAt(store, a, b, placeOnSegment(store, side, a, b, 1 / 2));
    for (const [end, otherEnd, onward] of [
      [a, b, previous],
      [b, a, next],
    ] as const) {
      for (let edge = chord; !store.isSubsegment(onward(edge)); edge = store.twin(onward(edge))) {
        if (Math.abs(angleAt(store, end, otherEnd, store.apex(edge))) >= clear) break;
        yield [triangleOf(chord), triangleOf(store.twin(onward(edge)))];
      }
    }
  }
}

function frailTriangleByVertex(store: Store): Int32Array {
  const frailAt = new Int32Array(store.vertexCount).fill(NONE);
  const squaredSine = Math.sin((NEEDLE_ANGLE * Math.PI) / 180) ** 2;
  const triangle = new Measures(store);
  for (let index = 0; index < store.triangleCount; index++) {
    if (!store.isReal(firstEdge(index))) continue;
    triangle.load(firstEdge(index));
    const { a, b, c } = triangle;
    const isFrail =
      triangle.isSkinnierThan(squaredSine) || triangle.shortestEdge <= SHORTEST_EDGE * roundingStep(store, a, b);
    if (isFrail) frailAt[a] = frailAt[b] = frailAt[c] = index;
  }
  return frailAt;
}
