import type { Mesh } from '@meshwright/mesh-data';
import { isList, refuse } from '@meshwright/mesh-data/internal';
import { type Ground, STATION_SIZE, X, Y, Z } from './ground.js';
import { groundOf } from './ground-of.js';
import type { Pair, Raster } from './raster.js';

const MOST_PLACES = 8;

/** A finished mesh, with the raster's height at each point as a new first attribute. */
export function addHeights(mesh: Mesh, raster: Raster): Mesh {
  const isMesh = [mesh?.points, mesh?.triangles, mesh?.attributes, mesh?.report?.warnings].every(isList);
  if (!isMesh) refuse('invalid-mesh', 'The mesh', mesh, 'what mesh() returned');
  return withHeights(mesh, groundOf(raster));
}

/** Puts each point's height before its other attributes, and warns of the vertices that have no data under them. */
export function withHeights(mesh: Mesh, ground: Ground): Mesh {
  const { points, triangles, attributes: others, report } = mesh;
  const count = points.length / 2;
  const width = 1 + (others.length / count || 0);
  const attributes = new Float64Array(width * count);
  const station = new Float64Array(STATION_SIZE);
  const blanks: number[] = [];
  for (let point = 0; point < count; point++) {
    station[X] = points[2 * point];
    station[Y] = points[2 * point + 1];
    if (!ground.survey(station, 0)) blanks.push(point);
    attributes[width * point] = station[Z];
    for (let k = 1; k < width; k++) attributes[width * point + k] = others[(width - 1) * point + k - 1];
  }
  const isUsed = new Uint8Array(blanks.length > 0 ? count : 0);
  if (blanks.length > 0) for (const point of triangles) isUsed[point] = 1;
  const vertices = blanks.filter((point) => isUsed[point]);
  const warnings = [...report.warnings];
  if (vertices.length > 0) {
    const counted =
      vertices.length === 1 ? '1 vertex has no data under it' : `${vertices.length} vertices have no data under them`;
    const where = vertices.slice(0, MOST_PLACES).map((point): Pair => [points[2 * point], points[2 * point + 1]]);
    warnings.push({ code: 'no-data', message: `${counted}, and took the nearest value of the raster.`, where });
  }
  return { ...mesh, attributes, report: { ...report, warnings } };
}
