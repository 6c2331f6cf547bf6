import {
  angleBucketQueue,
  clean,
  delaunay,
  divideCurves,
  fifoQueue,
  heapQueue,
  insertSegments,
  type MeshOptions,
  shortestEdgeQueue,
  toGraph,
  toMesh,
} from 'meshwright';
import type { Made } from './job.js';
import type { Settings, Stage } from './settings.js';
import { besideFile, meshSubject, type Subject } from './subject.js';

const QUEUES = { angleBucketQueue, fifoQueue, heapQueue, shortestEdgeQueue };

/** The mesh as it stands after `stage`. */
export async function meshAtStage(
  subject: Subject,
  settings: Settings,
  stage: Stage,
  onProgress: MeshOptions['onProgress'],
): Promise<Made> {
  if (stage === 'refined') return meshSubject(subject, { ...settings, queue: QUEUES[settings.queue], onProgress });
  const carved = await carve(subject, settings);
  if (stage === 'carved') return carved;

  // The input of a map or a finished mesh is not to be had, so what is left of it after carving stands in.
  const { tolerance, simplify } = settings;
  const graph =
    subject.kind === 'input'
      ? clean(divideCurves(subject.input, { tolerance }), { tolerance, simplify })
      : toGraph({ points: carved.mesh.points, segments: carved.mesh.segments });
  const triangulation = delaunay(graph);
  if (stage === 'segments') insertSegments(triangulation, graph);
  return { ...carved, mesh: toMesh(triangulation) };
}

/** Meshes with no bound at all. A mesh read from a file counts as carved. */
async function carve(subject: Subject, { tolerance, simplify, convexHull }: Settings): Promise<Made> {
  if (subject.kind === 'mesh') return besideFile(subject.mesh, subject);
  const made = await meshSubject(withoutBounds(subject), { tolerance, simplify, ...(convexHull && { convexHull }) });
  return { ...made, warnings: made.warnings.filter(({ code }) => code !== 'no-error-bound') };
}

function withoutBounds(subject: Exclude<Subject, { kind: 'mesh' }>): Subject {
  if (subject.kind === 'map') return { ...subject, layers: { ...subject.layers, sizeNear: [] } };
  const regions = subject.input.regions?.map((region) => ({ ...region, maxArea: undefined }));
  return { ...subject, input: { ...subject.input, regions, sizes: undefined } };
}
