import type { Feature } from '@meshwright/formats-gis';
// prettier-ignore
import {
  boxOf, type CoordinateSystem, createTransform, geographicBoxOf, localSystem, scaleError, WGS84,
} from '@meshwright/formats-gis/internal';
import { MeshError } from '@meshwright/mesh-data';
import { warn } from '@meshwright/mesh-data/internal';
import { positionsOf } from './features.js';
import { systemOfOption } from './find-systems.js';
import { convertFeatures, describe, linkSystems, type Log } from './links.js';

/** Beyond this share, a size on the map is noticeably not that size on the ground. */
const NOTABLE_SCALE_ERROR = 0.02;
/** A stereographic map doubles lengths at the edge of a hemisphere. */
const HEMISPHERE_SCALE_ERROR = 1;
const MOST_SAMPLES = 500;
const UNIT_NAMES: Record<string, string> = {
  '1.0000000': 'metres',
  '0.3048000': 'feet',
  '0.3048006': 'US survey feet',
};

/** The system to mesh in. `auto` keeps a domain that is in true metres already. */
export async function targetSystem(
  name: string,
  features: readonly Feature[],
  own: CoordinateSystem,
  project: string,
): Promise<CoordinateSystem> {
  if (project.toLowerCase() !== 'auto') return systemOfOption('project', project);
  if (own.unit === 1 && !isMercator(own)) return own;
  const unheard = { notes: [], warnings: [] };
  const link = await linkSystems(name, own, WGS84, boxOf(positionsOf(features)), unheard);
  const places = positionsOf(convertFeatures(features, link));
  const box = geographicBoxOf(places);
  if (box[1] < -90 || box[3] > 90) {
    const question = `Is it really in ${own.name}, with the longitude first?`;
    throw new MeshError('invalid-coordinate', `${name} has latitudes from ${box[1]} to ${box[3]}. ${question}`);
  }
  const system = await localSystem(box);
  if (scaleError(sampled(places), (await createTransform(WGS84, system)).forward, 1) < HEMISPHERE_SCALE_ERROR) {
    return system;
  }
  const remedy = 'Give `project` the code of a world map, or mesh it in parts';
  throw new MeshError(
    'invalid-option',
    `${name} spans more than a hemisphere, so no local projection suits it. ${remedy}.`,
  );
}

/** Names the system and its unit, and says how far its lengths are from those on the ground where that is in doubt. */
export async function reportSystem(
  system: CoordinateSystem,
  places: number[][],
  isChosen: boolean,
  log: Log,
): Promise<void> {
  let note = `Meshed in ${describe(system)}${unitOf(system)}`;
  if (system.unit && system.projection && (isChosen || isMercator(system))) {
    const { forward, inverse } = await createTransform(WGS84, system);
    const error = scaleError(
      sampled(places).map(([x, y]) => inverse(x, y)),
      forward,
      system.unit,
    );
    const percent = `${Number((100 * error).toPrecision(2))}%`;
    if (error <= NOTABLE_SCALE_ERROR) note += `, true to scale within ${percent}`;
    else {
      const cause = `Lengths in ${system.name} differ from those on the ground${error > 0 ? ` by up to ${percent}` : ''}`;
      const remedy = system.name.includes('Stereographic at')
        ? 'The domain is too large for a flat map to do much better'
        : 'For a local projection, set `project` to auto';
      warn(log.warnings, 'scale-distortion', `${cause}. ${remedy}.`);
    }
  }
  log.notes.unshift(note);
}

export function unitName(unit: number): string {
  return UNIT_NAMES[unit.toFixed(7)] ?? `units of ${unit} m`;
}

function unitOf({ isGeographic, unit }: CoordinateSystem): string {
  if (isGeographic) return ', in degrees';
  return unit ? `, in ${unitName(unit)}` : '';
}

/** Its metres are true only near the equator. */
function isMercator({ projection = '' }: CoordinateSystem): boolean {
  return /\+proj=merc\b/.test(projection);
}

function sampled(places: number[][]): number[][] {
  const stride = Math.ceil(places.length / MOST_SAMPLES);
  return places.filter((_, i) => i % stride === 0);
}
