export type { Mesh, MeshReport, MeshWarning, UnmetCounts } from './mesh.js';
export { MeshError, type MeshErrorCode } from './mesh-error.js';
export type { MeshInput, PointList, Position, Region, SegmentList } from './mesh-input.js';
