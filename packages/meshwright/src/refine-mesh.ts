import type { Mesh, MeshLike, MeshReport } from '@meshwright/mesh-data';
import { checkKeys, checkOption } from '@meshwright/mesh-data/internal';
import type { RefineOptions } from '@meshwright/refiner';
import { checkRefineOptions, REFINE_OPTIONS, refineByPlan } from '@meshwright/refiner/internal';
import { smoothByPlan, type Smoothing, wantsSmoothing } from '@meshwright/smoother/internal';
import { fromMesh, toMesh } from '@meshwright/triangle-edge';
import { type Store, storeOf, type Vertex } from '@meshwright/triangle-edge/internal';
import { localAreaLimits } from './local-area-limits.js';

export interface RefineMeshOptions extends RefineOptions, Smoothing {
  /** A limit for each triangle of the previous mesh, binding on all that overlap it. Zero or less means none. */
  triangleAreas?: ArrayLike<number>;
  /**
   * With `smooth: true`, how many of the first points stay where they are. The default is the input's, as the mesh's
   * report counts them. Without a report, the points that stay are those on segments or with a marker.
   */
  fixedPoints?: number;
}

/**
 * Refines a finished mesh further, with its labels, markers and attributes. Its points keep their indices, and stay where
 * they are unless `smooth` is given as true.
 */
export function refineMesh(previous: MeshLike, options: RefineMeshOptions = {}): Mesh {
  checkKeys(options, 'the options', [...REFINE_OPTIONS, 'smooth', 'triangleAreas', 'fixedPoints'], 'option');
  checkRefineOptions(options);
  const { triangleAreas, fixedPoints, smooth } = options;
  const isCount = Number.isInteger(fixedPoints) && (fixedPoints as number) >= 0;
  checkOption('fixedPoints', fixedPoints, isCount && smooth === true, 'a whole number from 0, given with smooth: true');
  const smooths = wantsSmoothing(options);

  const triangulation = fromMesh(previous);
  const store = storeOf(triangulation);
  const isLoose = smooth ? looseVertices(store, previous, fixedPoints) : undefined;
  const limits = triangleAreas === undefined ? {} : localAreaLimits(toMesh(triangulation), triangleAreas);
  refineByPlan(store, { ...options, ...limits });
  if (smooths) smoothByPlan(store, {}, isLoose);
  return toMesh(triangulation);
}

function looseVertices(
  store: Store,
  previous: MeshLike & { report?: MeshReport },
  fixedPoints: number | undefined,
): (vertex: Vertex) => boolean {
  const added = previous.report?.steinerPoints;
  const firstLoose = fixedPoints ?? (Number.isInteger(added) ? store.inputCount - (added as number) : undefined);
  if (firstLoose !== undefined) return (vertex) => store.pointOf(vertex) >= firstLoose;
  const onSegments = new Set<Vertex>();
  for (let side = 0; side < store.subsegments.sideCount; side++) {
    const edge = store.subsegments.edge(side);
    if (edge >= 0) onSegments.add(store.origin(edge)).add(store.destination(edge));
  }
  return (vertex) => !onSegments.has(vertex) && !previous.pointMarkers?.[store.pointOf(vertex)];
}
