import { arcPath, circlePath, joinPaths, splinePath, splineThroughPath, transformPath } from '@meshwright/curves';
import { arcBetween, DEGREE, ellipseArc, lineBetween, type Point } from '@meshwright/curves/internal';
import type { Path } from '@meshwright/mesh-data';
import { ArcCode, Code, EllipseCode, Flag, PolylineCode, SplineCode } from './codes.js';
import { cross, normalOf, planeOf, vectorOf } from './planes.js';
import { type DxfRecord, NEXT_AXIS } from './records.js';

const FULL_TURN = 360;
/** In degrees. Files give a full ellipse's 2π to as few as six digits, which may be a little more than a turn. */
const NEARLY_NOTHING = 1e-3;

interface Vertex extends Point {
  /** The tangent of a quarter of the turn to the next vertex. */
  bulge: number;
}

/** Each gives the path of its type of entity, as seen from above. */
export const READERS = new Map<string, (entity: DxfRecord) => Path>([
  ['LINE', (line) => ({ curves: [lineBetween(line.point(Code.point), line.point(Code.secondPoint))] })],
  ['CIRCLE', (circle) => transformPath(circlePath(pair(circle.point(Code.point)), radiusOf(circle)), planeOf(circle))],
  ['ARC', readArc],
  ['ELLIPSE', readEllipse],
  ['LWPOLYLINE', (polyline) => transformPath(bulgedPath(polyline, packedVertices(polyline)), planeOf(polyline))],
  ['POLYLINE', readPolyline],
  ['SPLINE', readSpline],
]);

function readArc(arc: DxfRecord): Path {
  const [start, end] = [arc.number(ArcCode.startAngle), arc.number(ArcCode.endAngle)];
  const path = arcPath(pair(arc.point(Code.point)), radiusOf(arc), start, start + sweepBetween(start, end));
  return transformPath(path, planeOf(arc));
}

/** Unlike an arc's, its points are in the drawing's own coordinates. */
function readEllipse(ellipse: DxfRecord): Path {
  const major = vectorOf(ellipse, Code.secondPoint);
  const [x, y] = cross(normalOf(ellipse), major).map((value) => value * ellipse.number(EllipseCode.ratio));
  const start = ellipse.number(EllipseCode.start, 0) / DEGREE;
  const end = ellipse.number(EllipseCode.end, 2 * Math.PI) / DEGREE;
  const axes = { center: ellipse.point(Code.point), u: { x: major[0], y: major[1] }, v: { x, y } };
  return ellipseArc(axes, start, sweepBetween(start, end));
}

/** Counterclockwise. Equal angles make nothing, and those that differ by a turn make all of it. */
function sweepBetween(start: number, end: number): number {
  if (Math.abs(Math.abs(end - start) - FULL_TURN) < NEARLY_NOTHING) return FULL_TURN;
  return (((end - start) % FULL_TURN) + FULL_TURN) % FULL_TURN;
}

function readPolyline(polyline: DxfRecord): Path {
  const vertices = polyline.vertices
    .filter((vertex) => !(vertex.number(Code.flags, 0) & Flag.frameVertex))
    .map((vertex) => ({ ...vertex.point(Code.point), bulge: vertex.number(PolylineCode.bulge, 0) }));
  const path = bulgedPath(polyline, vertices);
  return polyline.number(Code.flags, 0) & Flag.polylineIn3d ? path : transformPath(path, planeOf(polyline));
}

/** A bulge is left out where it is 0, so only its place in the list tells which vertex it belongs to. */
function packedVertices(polyline: DxfRecord): Vertex[] {
  const vertices = polyline.points(Code.point).map((point) => ({ ...point, bulge: 0 }));
  let count = 0;
  for (const group of polyline.groups) {
    if (group.code === Code.point) count++;
    if (group.code === PolylineCode.bulge && count > 0) vertices[count - 1].bulge = polyline.numberIn(group);
  }
  return vertices;
}

function bulgedPath(polyline: DxfRecord, vertices: Vertex[]): Path {
  const closed = (polyline.number(Code.flags, 0) & Flag.closed) !== 0;
  const starts = closed ? vertices : vertices.slice(0, -1);
  const turnOf = ({ bulge }: Vertex): number => (4 * Math.atan(bulge)) / DEGREE;
  return {
    curves: starts.flatMap((from, i) => arcBetween(from, vertices[(i + 1) % vertices.length], turnOf(from))),
    closed,
  };
}

/** The control points define it. Only where they are left out is it fitted. */
function readSpline(spline: DxfRecord): Path {
  const closed = (spline.number(Code.flags, 0) & Flag.closed) !== 0;
  const controls = spline.points(Code.point).map(pair);
  if (controls.length === 0) {
    const tangentAt = (code: number): number[] => [spline.number(code, 0), spline.number(code + NEXT_AXIS, 0)];
    const [startTangent, endTangent] = [SplineCode.startTangent, SplineCode.endTangent].map(tangentAt);
    return splineThroughPath(spline.points(Code.secondPoint).map(pair), { closed, startTangent, endTangent });
  }
  const degree = spline.number(SplineCode.degree, Math.min(3, controls.length - 1));
  const [knots, weights] = [SplineCode.knot, SplineCode.weight].map((code) => spline.numbers(code));
  const options = { degree, closed, ...(knots.length > 0 && { knots }), ...(weights.length > 0 && { weights }) };
  // Knots that stand more often than the degree may break the curve, and a line then bridges the break.
  return joinPaths(
    splinePath(controls, options).curves.map((curve) => ({ curves: [curve] })),
    { closed },
  );
}

function radiusOf(entity: DxfRecord): number {
  return Math.abs(entity.number(ArcCode.radius));
}

function pair({ x, y }: Point): number[] {
  return [x, y];
}
