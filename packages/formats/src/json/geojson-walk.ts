import type { JsonNode } from './json-node.js';

/** A geometry that is neither a collection nor one of the Multi types. */
export interface SimpleGeometry {
  kind: 'Point' | 'LineString' | 'Polygon';
  coordinates: JsonNode;
}

/** Told of each `crs` member. The file, a feature and a geometry may each have one. */
type CrsListener = (crs: JsonNode) => void;

const GEOMETRY_TYPE = /^(Multi)?(Point|LineString|Polygon)$/;

/** The file's features. A bare geometry counts as one. */
export function featuresIn(root: JsonNode, onCrs: CrsListener): JsonNode[] {
  if (root.field('type').value !== 'FeatureCollection') return [root];
  noteCrs(root, onCrs);
  return root.field('features').items();
}

export function isFeature(node: JsonNode): boolean {
  return node.field('type').value === 'Feature';
}

/** What a feature is made of, in the order of the file. */
export function* geometriesIn(feature: JsonNode, onCrs: CrsListener): Generator<SimpleGeometry> {
  if (isFeature(feature)) noteCrs(feature, onCrs);
  // A stack, as collections may be nested deeper than calls can be.
  const pending = [isFeature(feature) ? feature.field('geometry') : feature];
  for (let geometry = pending.pop(); geometry; geometry = pending.pop()) {
    if (geometry.isMissing) continue;
    noteCrs(geometry, onCrs);
    if (geometry.field('type').value !== 'GeometryCollection') yield* partsOf(geometry);
    else for (const member of geometry.field('geometries').items().reverse()) pending.push(member);
  }
}

function* partsOf(geometry: JsonNode): Generator<SimpleGeometry> {
  const type = geometry.field('type');
  if (type.value === 'Topology') {
    throw type.error('shows that this is TopoJSON. Convert it with GDAL: ogr2ogr converted.geojson <file>');
  }
  const match = typeof type.value === 'string' ? GEOMETRY_TYPE.exec(type.value) : null;
  if (!match) throw type.mustBe('a GeoJSON type, such as "Polygon"');
  const [, isMulti, kind] = match;
  const all = geometry.field('coordinates');
  for (const coordinates of isMulti ? all.items() : [all]) {
    // Empty coordinates are GeoJSON's other way to say that there is no geometry.
    if (coordinates.list().length > 0) yield { kind: kind as SimpleGeometry['kind'], coordinates };
  }
}

function noteCrs(owner: JsonNode, onCrs: CrsListener): void {
  const crs = owner.field('crs');
  if (!crs.isMissing) onCrs(crs);
}
