// Regions by polygon, judged against the mesh of the same input without them.

import fc from 'fast-check';
import { mesh, type MeshInput, type PolygonRegion, validate } from 'meshwright';
import { caseAsTest } from '../cases/case-source.js';
import { scattered } from '../cases/graphs.js';
import { list, sometimes, withoutUndefined } from '../cases/numbers.js';
import { sharedBorders, simpleRings, tangledPolygons } from '../cases/outlines.js';
import { polygonAt } from '../judge/fill.js';
import { areaOf, centroidOf, sum } from '../judge/geometry.js';
import { MeshView } from '../judge/mesh-view.js';
import { Problem } from '../judge/problem.js';
import type { MeshCase } from '../mesh-case.js';
import { positionsOf } from '../shapes/positions.js';
import { rotate, transformInput } from '../shapes/transforms.js';
import type { Trial } from '../trial.js';

const ROUNDING = 1e-8;

const anyRegion = fc
  .record({
    polygon: tangledPolygons.map(({ polygons = [] }) => polygons[0]),
    label: fc.constantFrom(7, 8, undefined),
    maxArea: sometimes(3, fc.constant(2)),
  })
  .map(withoutUndefined);

function cases(): fc.Arbitrary<MeshCase> {
  const domains = fc.oneof(scattered, sharedBorders, simpleRings);
  const options = fc.record({ convexHull: sometimes(4, fc.constant(true)), minAngle: sometimes(2, fc.constant(25)) });
  return fc.noBias(
    fc
      .tuple(domains, list(anyRegion, 1, 2), options, sometimes(3, fc.nat(89)))
      .map(([domain, regions, chosen, degrees]) => ({
        input: withHeights(transformInput({ ...domain, regions }, rotate(degrees ?? 0))),
        options: withoutUndefined({ ...chosen, maxSteinerPoints: 100 }),
      })),
  );
}

/** Every position but the regions' gets its x for a height. */
function withHeights(input: MeshInput): MeshInput {
  const lift = (points: MeshInput['points']): number[][] => positionsOf(points).map(([x, y]) => [x, y, x]);
  const { points, rings, polygons } = input;
  const polygonLabels = polygons?.map((_, index) => 20 - index);
  return withoutUndefined({
    ...input,
    points: points && lift(points),
    rings: rings?.map(lift),
    polygons: polygons?.map((polygon) => polygon.map(lift)),
    polygonLabels,
  });
}

export function faultsOfRegions({ input, options }: MeshCase): string[] {
  const view = new MeshView(mesh(input, options));
  const plain = new MeshView(mesh({ ...input, regions: [] }, { convexHull: options.convexHull }));
  const { labels, attributes, report, triangles } = view.mesh;
  const faults = validate(view.mesh).map(({ kind, message }) => `${kind}: ${message}`);
  if (Math.abs(sum(view.triangles.map(areaOf)) - sum(plain.triangles.map(areaOf))) > ROUNDING) {
    faults.push('area: regions changed it');
  }
  if (triangles.some((point) => !(Math.abs(attributes[point] - view.points[point][0]) <= ROUNDING))) {
    faults.push('height: off the surface');
  }
  const isNew = (code: string): boolean => !plain.mesh.report.warnings.some((warning) => warning.code === code);
  const noise = report.warnings.find(({ code }) => /^(point|segment)-outside|^conflicting/.test(code) && isNew(code));
  if (noise && plain.triangles.length > 0) faults.push(`noise: ${noise.message}`);

  const regions = (input.regions as PolygonRegion[]).map((region) => ({
    ...region,
    shape: new Problem({ polygons: [region.polygon] }, {}),
  }));
  for (const [index, triangle] of view.triangles.entries()) {
    const center = centroidOf(triangle);
    const home = plain.locate(center);
    if (areaOf(triangle) < ROUNDING || home < 0) continue;
    const covering = regions.filter(({ shape }) => polygonAt(shape, center) === 0);
    const label = covering.findLast((region) => region.label !== undefined)?.label ?? plain.mesh.labels[home];
    if (labels[index] !== label) faults.push(`label: triangle ${index} has ${labels[index]}, not ${label}`);
    const isTooLarge = covering.some(({ maxArea = Infinity }) => areaOf(triangle) > maxArea + ROUNDING);
    if (isTooLarge && !report.unmetTriangles.includes(index)) faults.push(`unreported-area: triangle ${index}`);
  }
  return faults.slice(0, 1);
}

const asTest = (meshCase: MeshCase, title: string): string =>
  caseAsTest(meshCase, title).replace('faultsOfCase', 'faultsOfRegions');

export const trials: Record<string, Trial<MeshCase>> = { polygonRegions: { cases, judge: faultsOfRegions, asTest } };
