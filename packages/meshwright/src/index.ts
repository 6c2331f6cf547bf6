export * from '@meshwright/mesh-data';
export * from '@meshwright/predicates';
export * from '@meshwright/triangle-edge';
export * from '@meshwright/cdt';
export * from '@meshwright/carver';
export * from '@meshwright/queue';
export * from '@meshwright/refiner';
export * from '@meshwright/smoother';
export * from '@meshwright/cleaner';
export * from '@meshwright/curves';
export * from '@meshwright/terrain';
export * from '@meshwright/analysis';
export * from '@meshwright/formats';
// Two packages export it, which the bundler takes for a clash unless it is named.
export { MeshError } from '@meshwright/mesh-data';
export { mesh, type MeshOptions } from './mesh.js';
export { refineMesh, type RefineMeshOptions } from './refine-mesh.js';
