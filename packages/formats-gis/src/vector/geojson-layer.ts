import { fileWarning, type JsonNode, parseGeoJson } from '@meshwright/formats/internal';
import type { MeshWarning } from '@meshwright/mesh-data';
import type { MapFile } from '../files/byte-source.js';
import { readText } from '../files/encoding.js';
import { emptyFeature, type Feature, type Layer } from '../layer.js';

export async function readGeoJsonLayer(file: MapFile): Promise<Layer> {
  const { name } = file;
  const warnings: MeshWarning[] = [];
  const root = parseGeoJson(await readText(file, warnings), name);
  const systems = new Set<string | undefined>();
  const noteSystem = (owner: JsonNode): void => {
    if (!owner.field('crs').isMissing) systems.add(systemName(owner.field('crs').value));
  };
  noteSystem(root);
  const nodes = root.field('type').value === 'FeatureCollection' ? root.field('features').items() : [root];
  const features = nodes.map((node) => {
    noteSystem(node);
    const isFeature = node.field('type').value === 'Feature';
    const feature = emptyFeature(isFeature ? propertiesOf(node) : {});
    const pending = [isFeature ? node.field('geometry') : node];
    for (const geometry of pending) {
      if (geometry.isMissing) continue;
      noteSystem(geometry);
      if (geometry.field('type').value !== 'GeometryCollection') addGeometry(feature, geometry);
      else for (const member of geometry.field('geometries').items()) pending.push(member);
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

function addGeometry(feature: Feature, geometry: JsonNode): void {
  const type = geometry.field('type');
  const single = String(type.value).replace(/^Multi/, '');
  if (single === 'Topology') throw type.error('shows TopoJSON. Convert it with GDAL: ogr2ogr converted.geojson <file>');
  if (!['Point', 'LineString', 'Polygon'].includes(single)) throw type.mustBe('a GeoJSON type, such as "Polygon"');
  const coordinates = geometry.field('coordinates');
  const parts = single === type.value ? [coordinates] : coordinates.items();
  for (const part of parts.filter((node) => node.list().length > 0)) {
    if (single === 'Point') feature.points.push(positionOf(part));
    else if (single === 'LineString') feature.lines.push(part.items().map(positionOf));
    else feature.polygons.push(part.items().map((ring) => ring.items().map(positionOf)));
  }
}

function positionOf(node: JsonNode): number[] {
  const position = node.position();
  return position.length > 3 ? position.slice(0, 3) : position;
}
