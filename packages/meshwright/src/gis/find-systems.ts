import { type Box, boxesMeet, type CoordinateSystem, readSystem, WGS84 } from '@meshwright/formats-gis/internal';
import { MeshError, type MeshWarning } from '@meshwright/mesh-data';
import { warn } from '@meshwright/mesh-data/internal';
import { fitsDegrees } from './degrees.js';

/** As much of a layer as tells its coordinate system. */
export interface Footprint {
  name: string;
  crs?: string;
  isGeoJson: boolean;
  /** In its own coordinates. */
  box: Box;
}

/** A system, and where the map lies in it. */
export interface Candidate {
  system: CoordinateSystem;
  box: Box;
}

export async function systemOfOption(option: 'crs' | 'project', definition: string): Promise<CoordinateSystem> {
  const system = await readSystem(definition);
  if (system.projection || (option === 'crs' && system.wkt)) return system;
  const examples = `${option === 'project' ? 'auto, or ' : ''}a code such as EPSG:32633`;
  throw new MeshError('invalid-option', `\`${option}\` is ${system.name}, but ${system.fault}. Give ${examples}.`);
}

/** The system that a layer states, or that the caller gives for those that state none. */
export async function statedSystem(
  layer: Footprint,
  given: CoordinateSystem | undefined,
): Promise<CoordinateSystem | undefined> {
  if (layer.crs !== undefined) return readSystem(layer.crs);
  if (given && !given.isGeographic && isStandardGeoJson(layer)) return WGS84;
  return given;
}

/** For a layer that states no system: the one in which it lies on the map. Every guess gets a warning. */
export function guessSystem(
  layer: Footprint,
  candidates: Candidate[],
  warnings: MeshWarning[],
): CoordinateSystem | undefined {
  const fitting = candidates.find(({ box }) => boxesMeet(box, layer.box))?.system;
  if (isStandardGeoJson(layer) && (!fitting || fitting.isGeographic)) return WGS84;
  const guess = fitting ?? (fitsDegrees(layer.box) ? WGS84 : undefined);
  if (!guess) return undefined;
  const message = `${layer.name} states no coordinate system, and was taken to be in ${guess.name}. ${assignment(layer)}`;
  warn(warnings, 'guessed-crs', message);
  return guess;
}

export function assignment({ name }: Footprint): string {
  const shapefile = /\.shp$/i.test(name)
    ? ', or restore its .prj, as with: ogr2ogr -a_srs EPSG:<code> placed.shp <file>'
    : '';
  return `Name its system with \`crs\`${shapefile}.`;
}

/** The standard says that GeoJSON is in WGS 84, but many files hold projected coordinates all the same. */
function isStandardGeoJson({ isGeoJson, box }: Footprint): boolean {
  return isGeoJson && fitsDegrees(box);
}
