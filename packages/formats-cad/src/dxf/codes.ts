// The group codes and flags of the DXF reference that the reader uses. A point goes by the code of its x.

export const Code = {
  name: 2,
  layer: 8,
  point: 10,
  /** A line's end, an ellipse's major axis, a spline's fit point. */
  secondPoint: 11,
  elevation: 38,
  isInvisible: 60,
  color: 62,
  isOnPaper: 67,
  flags: 70,
  normal: 210,
} as const;

export const ArcCode = { radius: 40, startAngle: 50, endAngle: 51 } as const;
export const EllipseCode = { ratio: 40, start: 41, end: 42 } as const;
export const SplineCode = { startTangent: 12, endTangent: 13, knot: 40, weight: 41, degree: 71 } as const;
export const PolylineCode = { bulge: 42 } as const;
export const InsertCode = {
  scaleX: 41,
  scaleY: 42,
  columnStep: 44,
  rowStep: 45,
  rotation: 50,
  columns: 70,
  rows: 71,
} as const;

export const Flag = {
  closed: 1,
  frozenLayer: 1,
  externalBlock: 4,
  polylineIn3d: 8,
  /** A polygon mesh or a polyface mesh. */
  surface: 16 | 64,
  /** A corner of the frame that a spline-fit polyline was made from, which is not drawn. */
  frameVertex: 16,
} as const;
