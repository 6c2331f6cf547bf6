export type { Edge } from './edge.js';
export { flipEdge, splitEdge } from './edits.js';
export { fromMesh, type MeshLike } from './from-mesh.js';
export type { Mesh, MeshReport, MeshWarning, UnmetCounts } from './mesh.js';
export { MeshError, type MeshErrorCode } from './mesh-error.js';
export type { MeshInput, PointList, Position, Region, SegmentList } from './mesh-input.js';
export { toMesh } from './to-mesh.js';
export type { Triangulation } from './triangulation.js';
