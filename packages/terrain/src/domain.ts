import { carve } from '@meshwright/carver';
import { delaunay, insertSegments } from '@meshwright/cdt';
import { clean } from '@meshwright/cleaner';
import { divideCurves } from '@meshwright/curves';
import { MeshError, type MeshInput, type PlanarGraph, toGraph } from '@meshwright/mesh-data';
import type { Triangulation } from '@meshwright/triangle-edge';
import type { Ground } from './ground.js';
import type { Pair } from './raster.js';
import type { StageOptions } from './terrain-options.js';

/** The input's domain, carved. If the input encloses nothing, its points and lines go into the raster's. */
export function carveDomain(input: MeshInput, ground: Ground, options: StageOptions): Triangulation {
  const graph = graphOf(input, options);
  if (graph.domain.outlines.length > 0) return carved(graph, options);
  if (options.carving.convexHull || graph.looseSegments > 0) {
    const triangulation = carved(graph, options);
    if (!triangulation.triangles().next().done) return triangulation;
  }
  if (Math.min(ground.width, ground.height) < 2) {
    throw new MeshError('invalid-input', 'A raster of one row or column covers no area, so give an outline with it.');
  }
  const ring = ground.outline().map((corner) => [...corner, ...attributesNearest(corner, graph)]);
  return carved(graphOf({ ...input, polygons: undefined, rings: [ring] }, options), options);
}

function graphOf(input: MeshInput, { dividing }: StageOptions): PlanarGraph {
  return (input.paths ?? input.shapes) === undefined ? toGraph(input) : divideCurves(input, dividing);
}

function carved(given: PlanarGraph, { cleaning, carving }: StageOptions): Triangulation {
  const graph = clean(given, cleaning);
  const triangulation = delaunay(graph);
  insertSegments(triangulation, graph);
  carve(triangulation, { ...graph.domain, ...carving });
  return triangulation;
}

function attributesNearest([x, y]: Pair, { points, attributes }: PlanarGraph): Float64Array {
  const width = (2 * attributes.length) / points.length || 0;
  const distanceTo = (point: number): number => Math.hypot(points[2 * point] - x, points[2 * point + 1] - y);
  let nearest = 0;
  for (let point = 1; width > 0 && point < points.length / 2; point++) {
    if (distanceTo(point) < distanceTo(nearest)) nearest = point;
  }
  return attributes.subarray(width * nearest, width * (nearest + 1));
}
