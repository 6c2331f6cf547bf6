import { type Mesh, MeshError, type MeshInput, type Region } from '@meshwright/mesh-data';
import { checkKeys, INPUT_FIELDS, isList, toSharedGraph } from '@meshwright/mesh-data/internal';
import type { CarveOptions } from '@meshwright/carver';
import { carveByPlan, readCarvePlan } from '@meshwright/carver/internal';
import { constrainSegments, triangulate } from '@meshwright/cdt/internal';
import type { RefineOptions } from '@meshwright/refiner';
import { checkRefineOptions, REFINE_OPTIONS, refineByPlan } from '@meshwright/refiner/internal';
import { toMesh } from '@meshwright/triangle-edge';
import { triangulationOf } from '@meshwright/triangle-edge/internal';

export interface MeshOptions extends RefineOptions, Pick<CarveOptions, 'convexHull' | 'fillRule'> {}

const MESH_OPTIONS = /* @__PURE__ */ REFINE_OPTIONS.concat('convexHull', 'fillRule');

/** Triangulates the input, removes what lies outside it, and refines the rest to the bounds given. */
export function mesh(input: MeshInput, options: MeshOptions = {}): Mesh {
  checkKeys(options, 'the options', MESH_OPTIONS, 'option');
  checkRefineOptions(options);
  for (const key in isList(input) ? {} : input) {
    if (INPUT_FIELDS.includes(key) || !MESH_OPTIONS.includes(key)) continue;
    const remedy = `give it in the second argument: mesh(input, { ${key} })`;
    throw new MeshError('invalid-input', `${key} is an option; ${remedy}.`);
  }
  const graph = toSharedGraph(input);
  const { outlines, holes, regions } = graph.domain;
  const { convexHull, fillRule } = options;
  const ranges = input.rings?.length ? { rings: outlines[0].rings } : { polygons: outlines.map(({ rings }) => rings) };
  const carving = readCarvePlan({ holes, regions: regions as Region[], convexHull, fillRule, ...ranges });

  // An angle bound often doubles the vertices. Room for them now saves copying the arrays later.
  const room = options.minAngle ? graph.points.length / 2 : 0;
  const attributeCount = (2 * graph.attributes.length) / graph.points.length || 0;
  const points = { xy: graph.points, attributes: graph.attributes, attributeCount };
  const store = triangulate(points, graph.pointMarkers, graph.loosePoints, room);
  store.report.warnings.push(...graph.warnings);
  constrainSegments(store, graph.segments, graph.segmentMarkers, graph.looseSegments);
  carveByPlan(store, carving);
  refineByPlan(store, options);
  return toMesh(triangulationOf(store));
}
