import { caseAsTest } from '../cases/case-source.js';
import { FAMILIES, meshCases } from '../cases/mesh-cases.js';
import { faultsOfCase } from '../judge/run-case.js';
import type { MeshCase } from '../mesh-case.js';
import type { Trial } from '../trial.js';

export const trials: Record<string, Trial<MeshCase>> = Object.fromEntries(
  FAMILIES.map((family) => [family, { cases: () => meshCases(family), judge: faultsOfCase, asTest: caseAsTest }]),
);
