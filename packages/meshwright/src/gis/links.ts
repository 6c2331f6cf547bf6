import type { Feature } from '@meshwright/formats-gis';
// prettier-ignore
import {
  type Box, boxOf, centreOf, type Convert, type CoordinateSystem, createTransform, FULL_TURN, geographicBoxOf, latticeOf,
  longitudeNear, type Transform,
} from '@meshwright/formats-gis/internal';
import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import { showPlace, warn } from '@meshwright/mesh-data/internal';
import { mapPositions } from './features.js';

/** What the caller is told. */
export interface Log {
  notes: string[];
  warnings: MeshWarning[];
}

/** The way from a layer's coordinates to the mesh's. Without a transform, they are the same. */
export interface Link {
  name: string;
  system?: CoordinateSystem;
  transform?: Transform;
}

/** Systems that move no place by more than these are one system under two names. */
const SAME_METRES = 1e-6;
const SAME_DEGREES = 1e-11;

/** `near` is a box in the layer's coordinates. */
export async function linkSystems(
  name: string,
  from: CoordinateSystem,
  to: CoordinateSystem,
  near: Box,
  log: Log,
): Promise<Link> {
  if (from.definition === to.definition) return { name, system: from };
  const faulty = [from, to].find(({ projection }) => !projection);
  if (faulty) {
    const cause = `${name} cannot be brought from ${from.name} into ${to.name}: in ${faulty.name}, ${faulty.fault}`;
    throw new MeshError(
      'unsupported-format',
      `${cause}. Convert the layers with GDAL: ogr2ogr -t_srs or gdalwarp -t_srs.`,
    );
  }
  const transform = await createTransform(from, to);
  if (transform.datumShift) {
    const effect =
      transform.datumShift === 'mean'
        ? 'One shift for the whole datum was applied, which can be off by some metres, and by a hundred where the datum spans a continent'
        : 'No shift between them is known, so it may lie hundreds of metres off';
    const cause = `${name} is in ${from.name}, on another datum than ${to.name}. ${effect}`;
    warn(log.warnings, 'datum-shift', `${cause}. For better, convert it with GDAL: ogr2ogr -t_srs or gdalwarp -t_srs.`);
  }
  const slack = to.isGeographic ? SAME_DEGREES : SAME_METRES;
  const stays = ([x, y]: number[]): boolean => {
    const [u, v] = transform.forward(x, y);
    return Math.hypot((to.isGeographic ? longitudeNear(u, x) : u) - x, v - y) <= slack;
  };
  if (latticeOf(near).every(stays)) return { name, system: from };
  log.notes.push(`Brought ${name} from ${describe(from)}`);
  return { name, system: from, transform };
}

export function describe({ name, code }: CoordinateSystem): string {
  return code ? `${name} (${code})` : name;
}

/** Where a box of the mesh's coordinates lies in a layer's. */
export function boxInLayer(box: Box, { system, transform }: Link): Box {
  if (!transform) return box;
  const places = latticeOf(box)
    .map(([x, y]) => transform.inverse(x, y))
    .filter(([x]) => !Number.isNaN(x));
  if (!system?.isGeographic) return boxOf(places);
  const [west, south, east, north] = geographicBoxOf(places);
  if (east - west <= FULL_TURN / 2) return [west, south, east, north];
  // So wide a box may hold a pole, which lies beyond all its samples.
  return [-FULL_TURN / 2, south < 0 ? -90 : south, FULL_TURN, north > 0 ? 90 : north];
}

/** The features in the mesh's coordinates. If those are degrees, longitudes are numbered as near `box`. */
export function convertFeatures(features: readonly Feature[], link: Link, geographicBox?: Box): readonly Feature[] {
  const { name, system, transform } = link;
  if (!transform) return features;
  const convert: Convert = (x, y) => {
    // -180 and 180 must give one point, so that what was cut at the antimeridian joins again.
    const [u, v] =
      system?.isGeographic && Math.abs(y) > 90
        ? [NaN, NaN]
        : transform.forward(system?.isGeographic ? longitudeNear(x, 0) : x, y);
    if (!Number.isNaN(u)) return [geographicBox ? longitudeNear(u, centreOf(geographicBox)[0]) : u, v];
    const question = `Is it really in ${system?.name}, with x or the longitude first?`;
    throw new MeshError('invalid-coordinate', `${name}: ${showPlace([x, y])} cannot be projected. ${question}`);
  };
  return features.map((feature) => mapPositions(feature, ([x, y, ...height]) => [...convert(x, y), ...height]));
}
