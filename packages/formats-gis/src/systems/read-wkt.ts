import parseWkt from 'wkt-parser';
import { METHODS, type Parameters } from './methods.js';
import type { CoordinateSystem } from './system.js';

/** The parts of what the parser gives for WKT of version 1. A projection's parameters are fields of it too. */
interface WktNode {
  name: string;
  projName?: string;
  PROJCS?: WktNode;
  GEOGCS?: WktNode;
  DATUM?: { name: string; SPHEROID: { a: number; rf: number }; TOWGS84?: number[] };
  AUTHORITY?: { EPSG?: string };
  PRIMEM?: { convert: number };
  UNIT?: { name: string; convert: number };
  AXIS?: [name: string, direction: string][];
  EXTENSION?: { PROJ4?: string };
}

const DEGREE = Math.PI / 180;
const IS_ANGLE = /latitude|longitude|meridian|parallel|azimuth|angle|rotation/;

/** A system from WKT of version 1, in Esri's dialect or the OGC's. */
export function systemOfWkt(wkt: string): CoordinateSystem {
  const root = parseWkt(wkt) as unknown as WktNode;
  const node = root.PROJCS ?? (wkt.startsWith('COMPD_CS') ? root.GEOGCS : undefined) ?? root;
  const base = node.GEOGCS ?? node;
  const isGeographic = node.projName === 'longlat';
  const name = node.name.replace(/^GCS_/, '').replaceAll('_', ' ');
  const system = { name, definition: wkt, wkt, isGeographic, unit: isGeographic ? undefined : node.UNIT?.convert };
  if (!base.DATUM) return { ...system, fault: 'it is not tied to the Earth' };

  const degreesPerUnit = Number(((base.UNIT?.convert ?? DEGREE) / DEGREE).toPrecision(12));
  const method = isGeographic ? 'longlat' : methodOf(node, degreesPerUnit);
  if (!method) return { ...system, fault: `its projection, ${node.projName}, is not supported in this form` };
  if (isGeographic && degreesPerUnit !== 1) return { ...system, fault: 'its angles are not in degrees' };
  if (node.AXIS?.some(([, direction]) => /west/i.test(direction))) return { ...system, fault: 'an axis points west' };

  const { a, rf } = base.DATUM.SPHEROID;
  const isWebMercator =
    /auxiliary_sphere/i.test(node.projName ?? '') || /nadgrids=@null/.test(node.EXTENSION?.PROJ4 ?? '');
  const ellipsoid = Number(rf) === 0 || isWebMercator ? `+a=${a} +b=${a}` : `+a=${a} +rf=${rf}`;
  const projection = `+proj=${method} ${ellipsoid} +pm=${base.PRIMEM?.convert ?? 0}`;
  const shift = base.DATUM.TOWGS84?.join(',') ?? (isWebMercator ? '0,0,0' : undefined);
  return {
    ...system,
    projection,
    datum: { name: base.DATUM.name, code: base.AUTHORITY?.EPSG, radius: Number(a), shift },
  };
}

function methodOf(node: WktNode, degreesPerUnit: number): string | undefined {
  const parameters: Parameters = {};
  for (const [key, value] of Object.entries(node)) {
    const name = key.toLowerCase();
    // The parser adds some parameters again under other names, and in radians. The file's own come first.
    if (typeof value === 'number') parameters[name] ??= IS_ANGLE.test(name) ? value * degreesPerUnit : value;
  }
  // This one it turns into radians in place.
  if (parameters.rectified_grid_angle) parameters.rectified_grid_angle /= DEGREE * degreesPerUnit;
  const name = String(node.projName).toLowerCase();
  const method = Object.hasOwn(METHODS, name) ? METHODS[name](parameters) : undefined;
  const unit = node.UNIT?.convert ?? 1;
  const { false_easting: x = 0, false_northing: y = 0, scale_factor: scale = 1 } = parameters;
  return method && scale > 0 ? `${method} +x_0=${x * unit} +y_0=${y * unit} +to_meter=${unit}` : undefined;
}
