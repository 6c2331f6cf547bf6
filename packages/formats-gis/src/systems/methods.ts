/** A projection's parameters by their lower-case names in WKT, with angles in degrees. */
export type Parameters = Record<string, number | undefined>;

const centre = (p: Parameters): string =>
  `+lat_0=${p.latitude_of_origin ?? p.latitude_of_center ?? 0} +lon_0=${meridian(p)} +k_0=${p.scale_factor ?? 1}`;
const meridian = (p: Parameters): number => p.central_meridian ?? p.longitude_of_center ?? p.longitude_of_origin ?? 0;
const centred = (method: string) => (p: Parameters) => `${method} ${centre(p)}`;

const conic = (method: string) => (p: Parameters) => {
  const first = p.standard_parallel_1 ?? p.latitude_of_origin;
  return `${method} ${centre(p)} +lat_1=${first} +lat_2=${p.standard_parallel_2 ?? first}`;
};

const cylindric = (method: string) => (p: Parameters) =>
  `${method} ${centre(p)}${p.standard_parallel_1 ? ` +lat_ts=${p.standard_parallel_1}` : ''}`;

const polar = (p: Parameters): string => {
  const parallel = p.standard_parallel_1 ?? p.latitude_of_origin ?? 0;
  const scale = Math.abs(parallel) === 90 ? `+k_0=${p.scale_factor ?? 1}` : `+lat_ts=${parallel}`;
  return `stere +lat_0=${parallel < 0 ? -90 : 90} +lon_0=${meridian(p)} ${scale}`;
};

const oblique = (origin: string) => (p: Parameters) => {
  if (p.azimuth === 90 && origin === '') return `somerc ${centre(p)}`;
  const rotation = p.rectified_grid_angle ?? p.xy_plane_rotation ?? p.azimuth;
  return `omerc${origin} ${centre(p)} +lonc=${meridian(p)} +alpha=${p.azimuth} +gamma=${rotation}`;
};

/** Only the form with x to the east and y to the north, which Esri marks by a quarter turn. */
const krovak = (p: Parameters): string | undefined => (p.xy_plane_rotation === 0 ? undefined : `krovak ${centre(p)}`);

/**
 * The methods whose results have been compared with GDAL's, as PROJ parameters. proj4 reads WKT itself, but takes
 * several of Esri's names for other methods, and then gives wrong places without a word.
 */
export const METHODS: Record<string, (parameters: Parameters) => string | undefined> = {
  transverse_mercator: centred('tmerc'),
  gauss_kruger: centred('tmerc'),
  lambert_conformal_conic: conic('lcc'),
  lambert_conformal_conic_1sp: conic('lcc'),
  lambert_conformal_conic_2sp: conic('lcc'),
  albers: conic('aea'),
  albers_conic_equal_area: conic('aea'),
  equidistant_conic: conic('eqdc'),
  lambert_azimuthal_equal_area: centred('laea'),
  azimuthal_equidistant: centred('aeqd'),
  stereographic: centred('stere'),
  double_stereographic: centred('sterea'),
  oblique_stereographic: centred('sterea'),
  polar_stereographic: polar,
  polar_stereographic_variant_a: polar,
  polar_stereographic_variant_b: polar,
  stereographic_north_pole: polar,
  stereographic_south_pole: polar,
  mercator: cylindric('merc'),
  mercator_1sp: cylindric('merc'),
  mercator_2sp: cylindric('merc'),
  mercator_auxiliary_sphere: cylindric('merc'),
  cylindrical_equal_area: cylindric('cea'),
  hotine_oblique_mercator: oblique(' +no_uoff'),
  hotine_oblique_mercator_azimuth_natural_origin: oblique(' +no_uoff'),
  rectified_skew_orthomorphic_natural_origin: oblique(' +no_uoff'),
  hotine_oblique_mercator_azimuth_center: oblique(''),
  rectified_skew_orthomorphic_center: oblique(''),
  cassini: centred('cass'),
  cassini_soldner: centred('cass'),
  polyconic: centred('poly'),
  sinusoidal: centred('sinu'),
  new_zealand_map_grid: centred('nzmg'),
  krovak,
};
