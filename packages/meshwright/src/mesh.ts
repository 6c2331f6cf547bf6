import type { CarveOptions } from '@meshwright/carver';
import { carveByPlan, readCarvePlan } from '@meshwright/carver/internal';
import { constrainSegments, triangulate } from '@meshwright/cdt/internal';
import type { RefineOptions } from '@meshwright/refiner';
import { checkRefineOptions, REFINE_OPTIONS, refineByPlan } from '@meshwright/refiner/internal';
import { type Mesh, type MeshInput, toMesh } from '@meshwright/triangle-edge';
import { checkKeys, triangulationOf, warnOfItems } from '@meshwright/triangle-edge/internal';
import { readInput } from './read-input.js';

export interface MeshOptions extends RefineOptions, Pick<CarveOptions, 'convexHull' | 'fillRule'> {}

const MESH_OPTIONS = /* @__PURE__ */ REFINE_OPTIONS.concat('convexHull', 'fillRule');

/** Triangulates the input, removes what lies outside it, and refines the rest to the bounds given. */
export function mesh(input: MeshInput, options: MeshOptions = {}): Mesh {
  checkKeys(options, 'the options', MESH_OPTIONS, 'option');
  checkRefineOptions(options);
  const graph = readInput(input, MESH_OPTIONS);
  const { holes, regions } = input;
  const { convexHull, fillRule } = options;
  const carving = readCarvePlan({ holes, regions, convexHull, fillRule, rings: graph.rings, polygons: graph.polygons });

  // An angle bound often doubles the vertices. Room for them now saves copying the arrays later.
  const room = options.minAngle ? graph.points.xy.length / 2 : 0;
  const store = triangulate(graph.points, graph.pointMarkers, graph.loosePoints, room);
  const lead = 'Rings of fewer than three positions enclose nothing; check how the arrays are nested';
  warnOfItems(store, 'collapsed-ring', lead, graph.collapsedRings, graph.nameOf);
  constrainSegments(store, graph.segments, graph.segmentMarkers, graph.looseSegments);
  carveByPlan(store, carving);
  refineByPlan(store, options);
  return toMesh(triangulationOf(store));
}
