import type { Result } from '../meshing/job.js';
import type { View } from './camera.js';
import { BREAK_LINE, type ColorBy, INK, LABEL_COLORS, MEASURE_COLORS, MISSED, PLAIN } from './palette.js';
import { traceDot } from './pen.js';
import { Projection } from './projection.js';

type Context = OffscreenCanvasRenderingContext2D;

export interface Scene {
  result: Result;
  colorBy: ColorBy;
}

/** The time to fill a path grows faster than its length. */
const SHAPES_PER_PATH = 64;
/** Short edges are drawn fainter, so that dense areas keep their colour. By the binary logarithm of their pixels. */
const EDGE_OPACITIES = [0.06, 0.12, 0.22, 0.38, 0.55];
/** Missed triangles too small to see get a ring, unless there are so many that rings would hide the mesh. */
const MOST_RINGS = 300;
const RING_RADIUS = 7;
const MOST_DOTS = 1000;

export function paint(context: Context, scene: Scene, view: View): void {
  const projection = new Projection(scene.result.mesh.points, view);
  fillTriangles(context, projection, scene);
  strokeEdges(context, projection, scene.result);
  strokeSegments(context, projection, scene.result);
  strokeBorders(context, projection, scene.result);
  ringMissedTriangles(context, projection, scene.result);
  dotPoints(context, projection, scene.result);
}

function fillTriangles(context: Context, projection: Projection, scene: Scene): void {
  const { triangles, report } = scene.result.mesh;
  const { colors, indexOf } = coloring(scene);
  const isMissed = new Uint8Array(triangles.length / 3);
  for (const triangle of report.unmetTriangles) isMissed[triangle] = 1;
  const groups = [...colors, MISSED].map((color) => ({ color, corners: [] as number[] }));
  for (let triangle = 0; triangle < isMissed.length; triangle++) {
    const [a, b, c] = [triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]];
    if (projection.mayShow(a, b, c)) {
      groups[isMissed[triangle] ? colors.length : indexOf(triangle)].corners.push(a, b, c);
    }
  }
  for (const { color, corners } of groups) {
    context.fillStyle = color;
    drawShapes(context, projection, corners, 3);
  }
}

function coloring({ result, colorBy }: Scene): { colors: string[]; indexOf: (triangle: number) => number } {
  if (colorBy === 'none') return { colors: [PLAIN], indexOf: () => 0 };
  if (colorBy !== 'label') {
    const { bins } = result.distributions[colorBy] ?? result.distributions.angle;
    return { colors: MEASURE_COLORS[colorBy], indexOf: (triangle) => bins[triangle] };
  }
  const indices = new Map(Array.from(result.labels, (label, rank) => [label, rank % LABEL_COLORS.length]));
  return { colors: LABEL_COLORS, indexOf: (triangle) => indices.get(result.mesh.labels[triangle]) ?? 0 };
}

function strokeEdges(context: Context, projection: Projection, { mesh: { triangles, neighbors } }: Result): void {
  const groups = EDGE_OPACITIES.map((): number[] => []);
  for (let corner = 0; corner < triangles.length; corner++) {
    const isDrawnByNeighbor = neighbors[corner] > Math.floor(corner / 3);
    const [a, b] = edgeOpposite(triangles, corner);
    if (isDrawnByNeighbor || !projection.mayShow(a, b)) continue;
    groups[Math.min(Math.floor(Math.log2(1 + projection.extent(a, b))), groups.length - 1)].push(a, b);
  }
  context.strokeStyle = INK;
  // Lines of one device pixel take a much faster path than wider ones.
  const pixelRatio = context.getTransform().a;
  context.lineWidth = 1 / pixelRatio;
  groups.forEach((ends, group) => {
    context.globalAlpha = 1 - (1 - EDGE_OPACITIES[group]) ** pixelRatio;
    drawShapes(context, projection, ends, 2);
  });
  context.globalAlpha = 1;
}

function strokeSegments(context: Context, projection: Projection, { mesh: { segments }, stage }: Result): void {
  context.strokeStyle = stage === 'segments' ? INK : BREAK_LINE;
  const ends: number[] = [];
  for (let i = 0; i < segments.length; i += 2) {
    if (projection.mayShow(segments[i], segments[i + 1])) ends.push(segments[i], segments[i + 1]);
  }
  context.lineWidth = 1.25;
  context.lineCap = 'round';
  drawShapes(context, projection, ends, 2);
}

/** Over the segments, so that only those within one label keep the colour of break lines. */
function strokeBorders(context: Context, projection: Projection, { mesh, stage }: Result): void {
  if (stage === 'delaunay' || stage === 'segments') return;
  const { triangles, neighbors, labels } = mesh;
  const ends: number[] = [];
  for (let corner = 0; corner < triangles.length; corner++) {
    const isBorder = neighbors[corner] < 0 || labels[neighbors[corner]] < labels[Math.floor(corner / 3)];
    if (isBorder && projection.mayShow(...edgeOpposite(triangles, corner))) {
      ends.push(...edgeOpposite(triangles, corner));
    }
  }
  context.strokeStyle = INK;
  drawShapes(context, projection, ends, 2);
}

function edgeOpposite(triangles: Uint32Array, corner: number): [from: number, to: number] {
  const first = corner - (corner % 3);
  return [triangles[first + ((corner + 1) % 3)], triangles[first + ((corner + 2) % 3)]];
}

function ringMissedTriangles(context: Context, projection: Projection, { mesh }: Result): void {
  const tiny: number[] = [];
  for (const triangle of mesh.report.unmetTriangles) {
    const [a, b, c] = mesh.triangles.subarray(3 * triangle, 3 * triangle + 3);
    const shortest = Math.min(projection.extent(a, b), projection.extent(b, c), projection.extent(c, a));
    if (shortest < RING_RADIUS / 2 && projection.mayShow(a) && tiny.push(a) > MOST_RINGS) return;
  }
  context.beginPath();
  for (const point of tiny) traceDot(context, projection.at(point), RING_RADIUS);
  context.strokeStyle = MISSED;
  context.lineWidth = 1.5;
  context.stroke();
}

/** Points are the subject before there are segments, and all there is to see without triangles. */
function dotPoints(context: Context, projection: Projection, { mesh, stage }: Result): void {
  if (stage !== 'delaunay' && mesh.triangles.length > 0) return;
  const { points, representatives = [] } = mesh;
  const count = points.length / 2;
  const radius = count > MOST_DOTS ? 0.8 : 2;
  context.fillStyle = INK;
  for (let point = 0; point < count; point++) {
    const isCleanedAway = point < representatives.length && representatives[point] !== point;
    if (isCleanedAway || !projection.mayShow(point)) continue;
    context.beginPath();
    traceDot(context, projection.at(point), radius);
    context.fill();
  }
}

/** Fills triangles, or strokes edges. */
function drawShapes(context: Context, projection: Projection, corners: number[], size: 2 | 3): void {
  for (let start = 0; start < corners.length; start += size * SHAPES_PER_PATH) {
    context.beginPath();
    const end = Math.min(start + size * SHAPES_PER_PATH, corners.length);
    for (let i = start; i < end; i += size) {
      projection.trace(context, corners[i], corners[i + 1], corners[i + size - 1]);
    }
    if (size === 3) context.fill();
    else context.stroke();
  }
}
