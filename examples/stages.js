// The mesher step by step, from the single packages. Stop after any step, and bundle only the ones you use.

import { carve } from '@meshwright/carver';
import { delaunay, insertSegments } from '@meshwright/cdt';
import { angleBucketQueue } from '@meshwright/queue';
import { refine } from '@meshwright/refiner';
import { toMesh } from '@meshwright/triangle-edge';

const notchedPlate = [0, 0, 9, 0, 9, 6, 5, 4, 0, 6];
const slot = [2, 1, 7, 1, 7, 2, 2, 2];
const segments = [0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 5, 6, 6, 7, 7, 8, 8, 5];

const triangulation = delaunay([...notchedPlate, ...slot]);
export const unconstrained = toMesh(triangulation);

insertSegments(triangulation, segments);
carve(triangulation, { holes: [[4, 1.5]] });
export const carved = toMesh(triangulation);

export const report = refine(triangulation, { minAngle: 30, queue: angleBucketQueue });
export const refined = toMesh(triangulation);

for (const [stage, { triangles }] of Object.entries({ unconstrained, carved, refined })) {
  console.log(`${stage}: ${triangles.length / 3} triangles`);
}
