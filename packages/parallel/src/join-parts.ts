// Joining leaves most of each part as it is, and only copies it.
//
// patchwork   the parts' meshes, read as one mesh
// band        the triangles that are taken out and meshed anew: those along the cuts, and those that miss a bound
// rim         the edges between the band and the rest, which are kept

import type { Mesh, MeshWarning } from '@meshwright/mesh-data';
import { checkLength, refuse } from '@meshwright/mesh-data/internal';
import { type Cutting, type Layout, layouts } from './cutting.js';
import { assemble } from './join/assemble.js';
import { Band } from './join/band.js';
import { checkMesh } from './join/check-fit.js';
import { liftOntoSurface } from './join/lift.js';
import { Patchwork } from './join/patchwork.js';
import { mend, remesh } from './join/rework.js';
import { troubleAtRim } from './join/trouble.js';

/** In steps from triangle to triangle: the band's width to each side of a cut, and around a place to mend. */
const CUT_WIDTH = 6;
const MENDING_WIDTH = 5;

/** Joins the meshes of the parts, given in their order, into one constrained Delaunay mesh that meets its bounds. */
export function joinParts(cutting: Cutting, meshes: readonly Mesh[]): Mesh {
  if (!layouts.has(cutting)) {
    refuse('invalid-input', 'The cutting', cutting, 'what cutIntoParts() returned, not a copy');
  }
  checkLength(meshes, 'meshes', cutting.parts.length, 'one per part');
  for (let part = 0; part < meshes.length; part++) checkMesh(meshes[part], part);
  const layout = layouts.get(cutting);
  return layout ? joinByLayout(layout, meshes) : withWarnings(meshes[0], cutting.warnings);
}

function withWarnings(mesh: Mesh, warnings: readonly MeshWarning[]): Mesh {
  return { ...mesh, report: { ...mesh.report, warnings: [...mesh.report.warnings, ...warnings] } };
}

function joinByLayout(layout: Layout, meshes: readonly Mesh[]): Mesh {
  const patchwork = new Patchwork(layout, meshes);
  const band = new Band(patchwork);
  band.widen(patchwork.trianglesAtCuts(), CUT_WIDTH);
  remesh(band);
  // With every unmet triangle in the band, the band's report is that of the whole.
  let trouble = troubleAtRim(band).concat(patchwork.unmetTriangles.filter((triangle) => !band.holds(triangle)));
  // Each round takes more triangles, so at worst the band becomes the whole mesh, which has no rim.
  for (let width = MENDING_WIDTH; trouble.length > 0; width *= 2) {
    band.widen(trouble, width);
    mend(band);
    trouble = troubleAtRim(band);
  }
  const mesh = assemble(band);
  liftOntoSurface(mesh, layout);
  return mesh;
}
