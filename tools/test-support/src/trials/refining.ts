import fc from 'fast-check';
import { mesh, MeshError, type MeshOptions, refineMesh, validate } from 'meshwright';
import { printerFor } from '../cases/case-source.js';
import { FAMILIES, meshCases } from '../cases/mesh-cases.js';
import { withoutUndefined } from '../cases/numbers.js';
import { faultsOf } from '../judge/faults-of.js';
import type { MeshCase } from '../mesh-case.js';
import type { Trial } from '../trial.js';

/** A mesh made with the `first` options, and then refined with the case's own. */
export interface RefiningCase extends MeshCase {
  first: MeshOptions;
}

const anyFirst: fc.Arbitrary<MeshOptions> = fc.record({
  minAngle: fc.constantFrom(0, 20, 33),
  maxSteinerPoints: fc.nat(30),
});

export function refiningCases(): fc.Arbitrary<RefiningCase> {
  const cases = fc.tuple(fc.oneof(...FAMILIES.map(meshCases)), anyFirst).map(([{ input, options }, first]) => {
    // A finished mesh has labels, but no area limits.
    const regions = input.regions?.map((region) => withoutUndefined({ ...region, maxArea: undefined }));
    return { input: withoutUndefined({ ...input, regions }), options, first };
  });
  return fc.noBias(cases);
}

export function faultsOfRefining({ input, options, first }: RefiningCase): string[] {
  const { convexHull, fillRule, ...bounds } = options;
  const { sizes, ...geometry } = input;
  try {
    const coarse = mesh(geometry, { convexHull, fillRule, ...first });
    const copy = structuredClone(coarse);
    if (validate(coarse).length > 0) return ['invalid-start: the first mesh is not valid'];
    const fine = refineMesh(coarse, { ...bounds, sizes });
    if (coarse.points.some((value, i) => value !== copy.points[i])) return ['input-modified: the points differ'];
    if (!bounds.smooth && coarse.points.some((value, i) => value !== fine.points[i])) {
      return ['moved-point: an old one'];
    }
    const report = {
      ...fine.report,
      steinerPoints: coarse.report.steinerPoints + fine.report.steinerPoints,
      warnings: coarse.report.warnings,
    };
    return faultsOf(input, options, { ...fine, report }, coarse);
  } catch (error) {
    if (!(error instanceof MeshError)) return [`crash: ${error instanceof Error ? error.stack : error}`];
    return error.code === 'unsupported-scale' ? [] : [`refused-${error.code}: ${error.message}`];
  }
}

const asTest = printerFor('faultsOfRefining');

export const trials: Record<string, Trial<RefiningCase>> = {
  refineMesh: { cases: refiningCases, judge: faultsOfRefining, asTest },
};
