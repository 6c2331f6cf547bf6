export { MeshError } from '@meshwright/mesh-data';
// prettier-ignore
export type {
  Mesh, MeshErrorCode, MeshInput, MeshLike, MeshReport, MeshWarning, PointList, Position, Region, SegmentList, UnmetCounts,
} from '@meshwright/mesh-data';
export type { Edge } from './edge.js';
export { flipEdge, splitEdge } from './edits.js';
export { fromMesh } from './from-mesh.js';
export { toMesh } from './to-mesh.js';
export type { Triangulation } from './triangulation.js';
export { setAttributes, setPointMarker, setSegmentMarker } from './set-values.js';
export { type Changes, type ChangeWatcher, watchChanges } from './watch-changes.js';
