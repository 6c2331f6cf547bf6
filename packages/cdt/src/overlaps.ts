// Counterclockwise triangles that are joined edge to edge cover each place as often as their boundary winds around it.
// So overlaps show in a triangulation of the boundary alone. Parts may touch, as the lips of a crack do.

import { MeshError } from '@meshwright/mesh-data';
import { showPlace } from '@meshwright/mesh-data/internal';
import { centroidOf, type Edge, firstEdge, NONE, type Store, triangleOf } from '@meshwright/triangle-edge/internal';
import { storeFor } from './delaunay.js';
import { SegmentInserter } from './segments/segment-inserter.js';
import { triangulate } from './triangulate.js';

export function refuseOverlaps(store: Store): void {
  const outline = triangulateBoundary(store);
  const windings = new Map<number, number>();
  for (let triangle = 0; triangle < outline.triangleCount; triangle++) {
    if (!outline.isReal(firstEdge(triangle)) && !outline.isFreed(firstEdge(triangle))) windings.set(triangle, 0);
  }
  // The loop takes in what is added on the way.
  for (const [triangle, winding] of windings) {
    if (winding > 1) {
      const place = showPlace(centroidOf(outline, firstEdge(triangle)));
      throw new MeshError('invalid-mesh', `Triangles overlap around ${place}; each place may be covered only once.`);
    }
    for (let edge = firstEdge(triangle); edge < firstEdge(triangle) + 3; edge++) {
      const twin = outline.twin(edge);
      if (!windings.has(triangleOf(twin))) windings.set(triangleOf(twin), winding + windingGained(outline, twin));
    }
  }
}

function triangulateBoundary(store: Store): Store {
  const { subsegments } = store;
  const xy: number[] = [];
  for (let side = 0; side < subsegments.sideCount; side++) {
    const edge = subsegments.edge(side);
    if (edge === NONE || !subsegments.isBoundary(side)) continue;
    const [a, b] = [store.origin(edge), store.destination(edge)];
    xy.push(store.x(a), store.y(a), store.x(b), store.y(b));
  }
  const outline = storeFor({ xy: Float64Array.from(xy), attributes: new Float64Array(), attributeCount: 0 }, 0);
  if (!triangulate(outline)) return outline;
  const inserter = new SegmentInserter(outline);
  inserter.begin();
  for (let point = 0; point < outline.inputCount; point += 2) {
    inserter.add(outline.subsegments.segments.add(outline.vertexOf(point), outline.vertexOf(point + 1), 0));
  }
  inserter.finish();
  return outline;
}

/** On stepping over an edge into its triangle. */
function windingGained(store: Store, edge: Edge): number {
  if (!store.isSubsegment(edge)) return 0;
  const { subsegments } = store;
  const side = ~store.link(edge);
  let gain = 0;
  for (let use = subsegments.firstUse(side); use !== NONE; use = subsegments.nextUse(use)) {
    gain += subsegments.runsAlong(use, side) ? 1 : -1;
  }
  return gain;
}
