export type { CleaningReport } from './cleaning-report.js';
export type { FillRule, GraphRegion, Outline, PlanarGraph, SegmentRange } from './graph.js';
export type { Mesh, MeshLike, MeshReport, MeshWarning, Names, UnmetCounts } from './mesh.js';
export { MeshError, type MeshErrorCode } from './mesh-error.js';
export type {
  AnyPosition,
  MeshInput,
  PointList,
  PolygonRegion,
  Position,
  PositionObject,
  Region,
  SegmentList,
} from './mesh-input.js';
export type { Curve, Path, Shape } from './path.js';
export type { SizeSource } from './size-source.js';
export { toGraph } from './to-graph.js';
