import {
  angleBucketQueue,
  delaunay,
  fifoQueue,
  heapQueue,
  insertSegments,
  labelByFeature,
  type Mesh,
  mesh,
  type MeshInput,
  type MeshOptions,
  type ParsedFile,
  type ParsedInput,
  type PointList,
  refineMesh,
  type SegmentList,
  shortestEdgeQueue,
  toMesh,
} from 'meshwright';
import type { Settings, Stage } from './settings.js';

const QUEUES = { angleBucketQueue, fifoQueue, heapQueue, shortestEdgeQueue };

/** The mesh as it stands after `stage`. A mesh read from a file counts as carved. */
export function meshAtStage(
  parsed: ParsedFile,
  { convexHull, queue, ...bounds }: Settings,
  stage: Stage,
  onProgress?: MeshOptions['onProgress'],
): Mesh {
  if (stage === 'refined') {
    const options = { ...bounds, queue: QUEUES[queue], onProgress };
    return parsed.kind === 'mesh' ? refineMesh(parsed.mesh, options) : meshInput(parsed, convexHull, options);
  }
  const carved = parsed.kind === 'mesh' ? parsed.mesh : meshInput(withoutAreaLimits(parsed), convexHull, {});
  if (stage === 'carved') return carved;

  // A mesh lists the input's points first, ring positions included.
  const addedPoints = parsed.kind === 'mesh' ? 0 : carved.report.steinerPoints;
  const triangulation = delaunay(carved.points.subarray(0, carved.points.length - 2 * addedPoints));
  if (stage === 'segments') {
    insertSegments(triangulation, parsed.kind === 'mesh' ? carved.segments : allSegments(parsed.input));
  }
  const early = toMesh(triangulation);
  // The stage functions would warn of each ring's repeated last point, which is no fault of the input.
  return { ...early, report: { ...early.report, warnings: carved.report.warnings } };
}

function meshInput(parsed: ParsedInput, convexHull: boolean | undefined, options: MeshOptions): Mesh {
  const hull = convexHull ? { convexHull } : parsed.options;
  return labelByFeature(mesh(parsed.input, { ...hull, ...options }), parsed);
}

function withoutAreaLimits(parsed: ParsedInput): ParsedInput {
  const regions = parsed.input.regions?.map((region) => ({ ...region, maxArea: undefined }));
  return { ...parsed, input: { ...parsed.input, regions } };
}

/** The input's own segments, and then the edges of its rings. */
function allSegments({ points = [], segments = [], rings = [], polygons = [] }: MeshInput): number[] {
  const ends = flatten(segments);
  let first = countPoints(points);
  for (const ring of [...rings, ...polygons.flat()]) {
    const count = countPoints(ring);
    for (let i = 0; i < count; i++) ends.push(first + i, first + ((i + 1) % count));
    first += count;
  }
  return ends;
}

function flatten(segments: SegmentList): number[] {
  return Array.from<number | ArrayLike<number>>(segments).flatMap((entry) =>
    typeof entry === 'number' ? entry : Array.from(entry),
  );
}

function countPoints(list: PointList): number {
  return typeof list[0] === 'number' ? list.length / 2 : list.length;
}
