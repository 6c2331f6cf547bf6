import { edgeTable } from '@meshwright/mesh-data/internal';
import { orientation } from '@meshwright/predicates';
import { assertReadable, type MeshWith } from './check-arrays.js';

/** Angles are in degrees. Without triangles, every extreme is 0. */
export interface MeshStatistics {
  /** All points, whether or not a triangle uses them. */
  pointCount: number;
  triangleCount: number;
  edgeCount: number;
  /** The edges that have a triangle on one side only. */
  boundaryEdgeCount: number;
  segmentCount: number;
  area: number;
  minAngle: number;
  maxAngle: number;
  minEdgeLength: number;
  maxEdgeLength: number;
  minArea: number;
  maxArea: number;
  /** 4√3 × area over the sum of the squared edges: 1 for an equilateral triangle, and 0 for a flat one. */
  minAreaLengthRatio: number;
  meanAreaLengthRatio: number;
  /** 18 counts, which cover all three angles of each triangle: entry i is for 10i° up to but not including 10(i + 1)°. */
  angleHistogram: number[];
}

const BIN_COUNT = 18;
const DEGREES_PER_BIN = 180 / BIN_COUNT;

/** Counts, area, and the extremes of angles, edge lengths, areas and shapes. */
export function statistics(mesh: MeshWith<'segments'>): MeshStatistics {
  assertReadable(mesh, ['segments']);
  const { points, triangles } = mesh;
  const angles = new Extremes();
  const squaredLengths = new Extremes();
  const areas = new Extremes();
  const angleHistogram = new Array<number>(BIN_COUNT).fill(0);
  const ratios = new Extremes();
  let area = 0;
  let sumOfRatios = 0;

  /** Returns the squared length of the edge to the next corner. */
  const measureCorner = (corner: number, next: number, previous: number, doubleArea: number): number => {
    const ux = points[next] - points[corner];
    const uy = points[next + 1] - points[corner + 1];
    const dot = ux * (points[previous] - points[corner]) + uy * (points[previous + 1] - points[corner + 1]);
    // Unlike the arc cosine, this stays accurate near 0° and 180°.
    const angle = (Math.atan2(doubleArea, dot) / Math.PI) * 180;
    angles.add(angle);
    angleHistogram[Math.min(Math.floor(angle / DEGREES_PER_BIN), BIN_COUNT - 1)]++;
    squaredLengths.add(ux * ux + uy * uy);
    return ux * ux + uy * uy;
  };
  for (let index = 0; index < triangles.length; index += 3) {
    const a = 2 * triangles[index];
    const b = 2 * triangles[index + 1];
    const c = 2 * triangles[index + 2];
    const doubleArea = Math.abs(
      orientation(points[a], points[a + 1], points[b], points[b + 1], points[c], points[c + 1]),
    );
    area += doubleArea / 2;
    areas.add(doubleArea / 2);
    const squares =
      measureCorner(a, b, c, doubleArea) + measureCorner(b, c, a, doubleArea) + measureCorner(c, a, b, doubleArea);
    const ratio = Math.min(1, (2 * Math.sqrt(3) * doubleArea) / squares || 0);
    ratios.add(ratio);
    sumOfRatios += ratio;
  }

  const { innerCount, firstSides } = edgeTable({ points, triangles });
  return {
    pointCount: points.length / 2,
    triangleCount: triangles.length / 3,
    edgeCount: firstSides.length,
    boundaryEdgeCount: firstSides.length - innerCount,
    segmentCount: (mesh.segments?.length ?? 0) / 2,
    area,
    minAngle: angles.min,
    maxAngle: angles.max,
    minEdgeLength: Math.sqrt(squaredLengths.min),
    maxEdgeLength: Math.sqrt(squaredLengths.max),
    minArea: areas.min,
    maxArea: areas.max,
    minAreaLengthRatio: ratios.min,
    meanAreaLengthRatio: triangles.length > 0 ? sumOfRatios / (triangles.length / 3) : 0,
    angleHistogram,
  };
}

/** The least and greatest of values that are never negative; both 0 until there is one. */
class Extremes {
  private least = Infinity;
  max = 0;

  get min(): number {
    return Math.min(this.least, this.max);
  }

  add(value: number): void {
    if (value < this.least) this.least = value;
    if (value > this.max) this.max = value;
  }
}
