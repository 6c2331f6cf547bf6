// A queue policy decides which bad triangle is mended next. On a tight budget, that decides where the points go.

import { mesh, queueByKey, writeSvg } from 'meshwright';
import { circle } from './support/circle.js';
import { save } from './support/save.js';

// Most policies are one line: the smallest key is served first.
const centerFirst = queueByKey(({ centroid: [x, y] }) => Math.hypot(x, y));
const largestFirst = queueByKey(({ area }) => -area);

// Any function that returns an object with `push` and `pop` is a policy too.
function newestFirst() {
  const ids = [];
  return { push: (id) => ids.push(id), pop: () => ids.pop() };
}

const disk = { rings: [circle(0, 0, 1, 48)] };
const bounds = { minAngle: 25, maxArea: 0.001 };

export const meshes = {};
for (const [name, queue] of Object.entries({ centerFirst, largestFirst, newestFirst })) {
  const full = mesh(disk, { ...bounds, queue });
  const partial = mesh(disk, { ...bounds, queue, maxSteinerPoints: 600 });
  meshes[name] = { full, partial };
  console.log(`${name}: ${full.report.steinerPoints} points; after 600, ${partial.report.unmet.budget} triangles wait`);
}
await save('center-first.svg', writeSvg(meshes.centerFirst.partial));
