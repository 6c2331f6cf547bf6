import {
  featuresIn,
  fileWarning,
  geometriesIn,
  isFeature,
  type JsonNode,
  parseGeoJson,
} from '@meshwright/formats/internal';
import type { MeshWarning } from '@meshwright/mesh-data';
import type { MapFile } from '../files/byte-source.js';
import { readText } from '../files/encoding.js';
import { emptyFeature, type Feature, type Layer } from '../layer.js';

export async function readGeoJsonLayer(file: MapFile): Promise<Layer> {
  const { name } = file;
  const warnings: MeshWarning[] = [];
  const root = parseGeoJson(await readText(file, warnings), name);
  const systems = new Set<string | undefined>();
  const onCrs = (crs: JsonNode): void => void systems.add(systemName(crs.value));
  const features = featuresIn(root, onCrs).map((node) => {
    const feature = emptyFeature(isFeature(node) ? propertiesOf(node) : {});
    for (const { kind, coordinates } of geometriesIn(node, onCrs)) {
      if (kind === 'Point') feature.points.push(positionOf(coordinates));
      else if (kind === 'LineString') feature.lines.push(positionsOf(coordinates));
      else feature.polygons.push(coordinates.items().map(positionsOf));
    }
    return feature;
  });
  const isClear = systems.size <= 1 && !systems.has(undefined);
  const cause = 'its crs members do not name one coordinate system, so they were ignored.';
  if (!isClear) warnings.push(fileWarning('ignored-crs', name, undefined, cause));
  return { kind: 'layer', format: 'geojson', name, features, crs: isClear ? [...systems][0] : undefined, warnings };
}

/** The name in a `crs` member, in any of the forms that GeoJSON had before it dropped the member. */
export function systemName(crs: unknown): string | undefined {
  if (typeof crs === 'string') return crs;
  const { name, code } = Object(Object(crs).properties);
  if (typeof name === 'string') return name;
  return code === undefined ? undefined : `EPSG:${code}`;
}

/** GDAL moves a key column to the feature's `id`, so that counts as a property too. */
function propertiesOf(feature: JsonNode): Feature['properties'] {
  const [id, properties] = [feature.field('id'), feature.field('properties')];
  return { ...(!id.isMissing && { id: id.value }), ...(properties.isObject && (properties.value as object)) };
}

function positionsOf(list: JsonNode): number[][] {
  return list.items().map(positionOf);
}

function positionOf(node: JsonNode): number[] {
  const position = node.position();
  return position.length > 3 ? position.slice(0, 3) : position;
}
