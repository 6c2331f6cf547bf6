import { carve } from '@meshwright/carver';
import { delaunay, insertSegments } from '@meshwright/cdt';
import { clean } from '@meshwright/cleaner';
import { graphOf } from '@meshwright/curves/internal';
import type { AnyPosition, Mesh, MeshInput, PlanarGraph } from '@meshwright/mesh-data';
import { isGraph, withArrayPositions } from '@meshwright/mesh-data/internal';
import { refine } from '@meshwright/refiner';
import { smooth } from '@meshwright/smoother';
import { toMesh } from '@meshwright/triangle-edge';
import { warnIfBlownUp } from './blown-up.js';
import { type MeshOptions, optionsByStage } from './mesh-options.js';

export type { MeshOptions };

/** Triangulates the input, removes what lies outside it, and refines the rest to the bounds given. */
export function mesh(input: MeshInput<AnyPosition> | PlanarGraph, options: MeshOptions = {}): Mesh {
  const geometry = isGraph(input) ? input : withArrayPositions(input);
  const { cleaning, refining, smooths } = optionsByStage(geometry, options);
  const graph = clean(graphOf(geometry, options), cleaning);
  const { outlines, holes, regions } = graph.domain;
  const { convexHull, fillRule, ambiguousSeeds } = options;
  const triangulation = delaunay(graph);
  insertSegments(triangulation, graph);
  carve(triangulation, { outlines, holes, regions, convexHull, fillRule, ambiguousSeeds });
  refine(triangulation, refining);
  if (smooths) smooth(triangulation);
  const result = toMesh(triangulation);
  warnIfBlownUp(result, graph, refining);
  return result;
}
