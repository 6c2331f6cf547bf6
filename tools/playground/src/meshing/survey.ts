import type { Layer, RasterLayer } from 'meshwright/gis';
import type { FileSource, LayerSurvey, Role } from '../sources/source.js';
import { messageOf } from '../words.js';
import type { Surveyed } from './job.js';
import type { Parsed } from './layer-reader.js';

/** The first height error is this share of the heights' range. */
const FIRST_ERROR_SHARE = 0.02;
/** The range is taken from a window of at most this many rows and columns. */
const SAMPLED_SIDE = 1024;
const MOST_DEGREES = 360;

/** Tells what each layer can be, and unless they have roles, guesses them. It throws only if none can be read. */
export async function survey(source: FileSource, readings: Promise<Parsed>[]): Promise<Surveyed> {
  const outcomes = await Promise.allSettled(readings);
  const parsed = outcomes.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value : undefined));
  if (!parsed.some(Boolean)) await readings[0];
  const layers = outcomes.map((outcome): LayerSurvey =>
    outcome.status === 'fulfilled' ? describe(outcome.value) : { roles: ['unused'], fault: messageOf(outcome.reason) },
  );
  const properties = [...new Set(parsed.filter(hasPolygons).flatMap(propertiesOf))];
  const raster = parsed.find((layer) => layer?.kind === 'raster');
  const roles = guessRoles(parsed, layers);
  return {
    kind: 'surveyed',
    sourceId: source.id,
    layers: source.layers.map((layer, i) => ({ ...layer, role: layer.role ?? roles[i] })),
    survey: { layers, properties, maxError: raster && (await firstErrorOf(raster)) },
  };
}

function describe(parsed: Parsed): LayerSurvey {
  if (parsed.kind === 'input' || parsed.kind === 'mesh') {
    return { roles: ['domain', 'unused'], isMesh: parsed.kind === 'mesh' };
  }
  const mayBeOnEarth =
    parsed.crs !== undefined || somePlaceIn(parsed).every((value) => Math.abs(value) <= MOST_DEGREES);
  if (parsed.kind === 'raster') return { roles: ['domain', 'heights', 'unused'], isRaster: true, mayBeOnEarth };
  return { roles: ['domain', ...(hasPolygons(parsed) ? ['zones' as const] : []), 'lines', 'unused'], mayBeOnEarth };
}

function somePlaceIn(layer: Layer | RasterLayer): number[] {
  if (layer.kind === 'raster') return layer.origin;
  const { points = [], lines = [], polygons = [] } = layer.features.at(0) ?? {};
  return (points.at(0) ?? lines.at(0)?.at(0) ?? polygons.at(0)?.at(0)?.at(0) ?? []).slice(0, 2);
}

function guessRoles(parsed: (Parsed | undefined)[], layers: LayerSurvey[]): Role[] {
  const domain = parsed.indexOf(guessDomain(parsed));
  const takesOthers = !layers[domain].isMesh;
  const heights = layers[domain].isRaster ? -1 : layers.findIndex(({ isRaster }) => isRaster);
  return layers.map(({ roles, isRaster }, i) => {
    if (i === domain) return 'domain';
    return takesOthers && (!isRaster || i === heights) ? (roles.at(1) ?? 'unused') : 'unused';
  });
}

/** What can be nothing else comes first. An outline has fewer features than the zones in it, or else is wider. */
function guessDomain(parsed: (Parsed | undefined)[]): Parsed | undefined {
  const outlines = parsed
    .filter(hasPolygons)
    .sort((a, b) => a.features.length - b.features.length || (a.crs === b.crs ? widthOf(b) - widthOf(a) : 0));
  return (
    parsed.find((layer) => layer?.kind === 'input' || layer?.kind === 'mesh') ??
    outlines.at(0) ??
    parsed.find((layer) => layer?.kind === 'raster') ??
    parsed.find(Boolean)
  );
}

function hasPolygons(parsed: Parsed | undefined): parsed is Layer {
  return parsed?.kind === 'layer' && parsed.features.some(({ polygons }) => polygons.length > 0);
}

function propertiesOf({ features }: Layer): string[] {
  return features.flatMap(({ properties }) => Object.keys(properties));
}

function widthOf({ features }: Layer): number {
  return spanOf(features.flatMap(({ polygons }) => polygons.flat(2).map(([x]) => x)));
}

async function firstErrorOf(raster: RasterLayer): Promise<number | undefined> {
  const [width, height] = [Math.min(raster.width, SAMPLED_SIDE), Math.min(raster.height, SAMPLED_SIDE)];
  const [column, row] = [Math.floor((raster.width - width) / 2), Math.floor((raster.height - height) / 2)];
  const span = spanOf(await raster.read({ column, row, width, height }));
  return span > 0 ? Number((FIRST_ERROR_SHARE * span).toPrecision(1)) : undefined;
}

/** NaN, which stands for no data, fails both comparisons. */
function spanOf(values: Iterable<number>): number {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return high - low;
}
