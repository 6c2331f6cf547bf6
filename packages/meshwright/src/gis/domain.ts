// What the domain covers by itself, before other layers lie over it.

import { type Mesh, MeshError, type MeshInput } from '@meshwright/mesh-data';
import { endOf, NONE, startOf } from '@meshwright/mesh-data/internal';
import { mesh, type MeshOptions } from '../mesh.js';
import type { Line } from './features.js';

export function hasOutlines({ rings, polygons, paths, shapes }: MeshInput): boolean {
  const allPaths = [...(paths ?? []), ...(shapes ?? []).flatMap((shape) => shape.paths)];
  return Boolean(rings?.length || polygons?.length) || allPaths.some(({ closed }) => closed);
}

/** Whether it has only points. */
export function isPointCloud({ segments, rings, polygons, paths, shapes }: MeshInput): boolean {
  return [segments, rings, polygons, paths, shapes].every((list) => !list?.length);
}

/** The domain alone, under just those options that decide what it covers. */
export function bareMesh(input: MeshInput, options: MeshOptions): Mesh {
  const { convexHull, fillRule, ambiguousSeeds, maxTurn } = options;
  // Segments enclose nothing until their gaps are closed.
  const mayLeak = !convexHull && !hasOutlines(input) && !isPointCloud(input);
  const tolerance = mayLeak ? options.tolerance : undefined;
  const regions = input.regions?.map((region) => ({ ...region, maxArea: undefined }));
  return mesh({ ...input, regions, sizes: undefined }, { convexHull, fillRule, ambiguousSeeds, maxTurn, tolerance });
}

/** Each edge that has a triangle on one side only. */
export function boundaryEdges({ points, triangles, neighbors }: Mesh): Line[] {
  const edges: Line[] = [];
  neighbors.forEach((neighbor, side) => {
    if (neighbor === NONE) edges.push([startOf(triangles, side), endOf(triangles, side)].map(positionIn(points)));
  });
  return edges;
}

/** The edges of the convex hull along which the input has no segment. */
export function openHullEdges(input: MeshInput, { maxTurn }: MeshOptions): Line[] {
  const whole = bareMesh({ ...input, holes: undefined, regions: undefined }, { maxTurn, convexHull: true });
  if (whole.triangles.length === 0) throw noDomain();
  const edges: Line[] = [];
  whole.segmentSources.forEach((source, i) => {
    if (source === NONE) edges.push(Array.from(whole.segments.subarray(2 * i, 2 * i + 2), positionIn(whole.points)));
  });
  return edges;
}

export function noDomain(): MeshError {
  return new MeshError('invalid-input', 'The input encloses nothing, so there is no domain.');
}

function positionIn(points: Float64Array): (point: number) => number[] {
  return (point) => [points[2 * point], points[2 * point + 1]];
}
