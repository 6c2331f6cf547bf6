export { caseAsTest } from './cases/case-source.js';
export { FAMILIES, meshCases, type Family } from './cases/mesh-cases.js';
export { PLACEMENTS, QUEUES } from './cases/options.js';
export { faultsOf, kindOf } from './judge/faults-of.js';
export { faultsOfCase } from './judge/run-case.js';
export { scaleCase, type MeshCase } from './mesh-case.js';
export * from './shapes/index.js';
export { loadTrials, type Trial } from './trial.js';
