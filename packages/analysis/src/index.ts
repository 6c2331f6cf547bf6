export { dropUnusedPoints } from './drop-unused-points.js';
export { edgeList, type EdgeList } from './edge-list.js';
export type { MeshFault, MeshFaultKind } from './fault.js';
export { createLocator, type Locator } from './locator.js';
export { sixNodeMesh, type SixNodeMesh } from './six-node-mesh.js';
export { statistics, type MeshStatistics } from './statistics.js';
export { validate, type ValidateOptions } from './validate.js';
export { voronoiDiagram, type VoronoiDiagram } from './voronoi-diagram.js';
