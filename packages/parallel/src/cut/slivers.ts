// A part's border is made of segments, and a segment is led through the points that miss it only by rounding. Where the
// whole has such a sliver, as between its hull and a point just inside, a part may so come to cover less than it should.

import { carve } from '@meshwright/carver';
import { delaunay, insertSegments } from '@meshwright/cdt';
import type { MeshWarning } from '@meshwright/mesh-data';
import { showPlace, toSharedGraph } from '@meshwright/mesh-data/internal';
import { Measures } from '@meshwright/refiner/internal';
import { toMesh } from '@meshwright/triangle-edge';
import { firstEdge, roundingStep, type Store } from '@meshwright/triangle-edge/internal';
import type { Area, Part } from '../cutting.js';

/** In rounding steps: well above the distance from which a segment takes in a point. */
const THINNEST = 256;

/** A warning if a part does not triangulate as it was cut. Only the parts with slivers are tried. */
export function warningOfSlivers(store: Store, areas: Area[], parts: Part[]): MeshWarning | undefined {
  const triangle = new Measures(store);
  const tried = new Set<number>();
  for (let index = 0; index < store.triangleCount; index++) {
    if (!store.isReal(firstEdge(index))) continue;
    triangle.load(firstEdge(index));
    const { a, b, c, zone } = triangle;
    if (triangle.thickness > THINNEST * Math.max(roundingStep(store, a, b), roundingStep(store, b, c))) continue;
    const { part } = areas[zone];
    if (tried.has(part)) continue;
    tried.add(part);
    if (keepsItsSegments(parts[part])) continue;
    const cause = `it has slivers at the limit of precision, such as the one at ${showPlace(triangle.centroid)}`;
    const message = `The domain was meshed as one part, since ${cause}; a tolerance would close them.`;
    return { code: 'not-cut', message, where: [triangle.centroid] };
  }
  return undefined;
}

function keepsItsSegments({ input }: Part): boolean {
  const graph = toSharedGraph(input);
  const triangulation = delaunay(graph);
  insertSegments(triangulation, graph);
  carve(triangulation, graph.domain);
  const { points, segments, segmentSources } = toMesh(triangulation);
  const count = graph.segments.length / 2;
  // Counting is not enough: a segment may be led along another for part of its way.
  const isAsGiven = (point: number, end: number): boolean => {
    const given = graph.segments[2 * segmentSources[end >> 1] + (end & 1)];
    return points[2 * point] === points[2 * given] && points[2 * point + 1] === points[2 * given + 1];
  };
  return segmentSources.length === count && segments.every(isAsGiven);
}
