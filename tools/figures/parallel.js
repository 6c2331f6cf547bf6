// Draws the meshes of four parts, and the mesh that they join to.

import { mesh, parsePath, refineMesh } from 'meshwright';
import { cutIntoParts, joinParts } from 'meshwright/parallel';
import { savePanels } from './panels.js';

const paths = parsePath('M0 0H8A3 3 0 0 1 8 6H0Z M7 3A1 1 0 0 0 9 3A1 1 0 0 0 7 3Z');
const cutting = cutIntoParts({ paths, sizes: [{ point: [2.5, 3], size: 0.06 }] }, { size: 0.3, parts: 4 });
const meshes = cutting.parts.map(({ input, options }) => mesh(input, options));

// The parts as one picture, labelled by their number.
const all = { points: [], triangles: [], labels: [] };
meshes.forEach(({ points, triangles }, part) => {
  all.triangles.push(...triangles.map((corner) => corner + all.points.length / 2));
  all.labels.push(...new Array(triangles.length / 3).fill(part));
  all.points.push(...points);
});
const panels = { parts: refineMesh(all), joined: joinParts(cutting, meshes) };
await savePanels('parallel.svg', panels, { width: 600, colorBy: 'label' });
