import { canSplit, placeOnSegment, splitSubsegment } from '@meshwright/cdt/internal';
import { storeOf } from '@meshwright/triangle-edge/internal';
import { arcPath, fromMesh, mesh, toMesh, validate } from 'meshwright';
import { expect, test } from 'vitest';

const ARC = arcPath([0, -10], 10, 112, 68);
const [END_X, END_Y] = ARC.curves[0].points.slice(4);

const NEAR = [
  [END_X + 1, END_Y + 0.45],
  [END_X + 3, END_Y + 0.6],
];
const ABOVE = [-60, 400];
const FAR = [END_X + 9, END_Y - 0.1];

// Points nearly in line with the chord make apexes that cannot see the middle of the arc.
test.each([
  ['in the way, on the near side', [...NEAR, ABOVE]],
  ['out of sight, on the far side', [FAR]],
  ['of both kinds', [...NEAR, ABOVE, FAR]],
])('a split reaches its curve with edges %s', (_, points) => {
  const chord = mesh({ points: [[-END_X, END_Y], [END_X, END_Y], ...points], segments: [0, 1] }, { convexHull: true });
  const segmentCurves = chord.segmentSources.map((source) => (source === 0 ? 0 : -1));
  const triangulation = fromMesh({ ...chord, curves: ARC.curves, segmentCurves });
  const store = storeOf(triangulation);
  const side = [...Array(store.subsegments.sideCount).keys()].find((each) => store.subsegments.curveOf(each));
  const edge = store.subsegments.anyEdge(side);
  expect(canSplit(store, edge, placeOnSegment(store, side, store.origin(edge), store.destination(edge), 0.5))).toBe(
    false,
  );

  const vertex = splitSubsegment(store, edge, 0.5);
  expect([store.x(vertex), store.y(vertex)]).toEqual([expect.closeTo(0, 12), expect.closeTo(0, 12)]);
  const result = toMesh(triangulation);
  expect([validate(result), result.report.warnings]).toEqual([[], []]);
});
