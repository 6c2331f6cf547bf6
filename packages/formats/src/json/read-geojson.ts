import { MeshError, type MeshInput, type MeshWarning } from '@meshwright/mesh-data';
import { refuse } from '@meshwright/mesh-data/internal';
import { assertReadable } from '@meshwright/analysis/internal';
import { checkedFileName, READ_OPTIONS } from '../options.js';
import type { FileContent, FileReadOptions, ParsedInput } from '../parsed-file.js';
import { optionError } from '../text/messages.js';
import { commonCrs } from './crs.js';
import { parseGeoJson } from './geojson-text.js';
import type { JsonNode } from './json-node.js';

export interface GeoJsonReadOptions extends FileReadOptions {
  /** The height of positions that have none, where others do. Without it, such a file loses its heights, with a warning. */
  missingHeight?: number;
}

/** Reads GeoJSON: polygons are the domain, lines are break lines, points are vertices, heights are attributes. */
export function readGeoJson(content: FileContent, options: GeoJsonReadOptions = {}): ParsedInput {
  return geoJsonInput(parseGeoJson(content, checkedFileName(options, READ_OPTIONS.geojson)), options);
}

/** `mesh()` labels by polygon. This gives the same mesh, labelled by the GeoJSON feature that each polygon came from. */
export function labelByFeature<T extends { points: Float64Array; triangles: Uint32Array; labels: Float64Array }>(
  mesh: T,
  parsed: Pick<ParsedInput, 'polygonFeatures'>,
): T {
  const given: object = Object(parsed);
  if ('triangles' in given || !('kind' in given || 'polygonFeatures' in given)) {
    throw new MeshError(
      'invalid-input',
      "labelByFeature takes the mesh and then the reader's whole result: labelByFeature(mesh, parsed).",
    );
  }
  assertReadable(mesh, ['labels']);
  const { polygonFeatures } = parsed;
  if (polygonFeatures === undefined) return mesh;
  if (!Array.isArray(polygonFeatures)) refuse('invalid-input', 'polygonFeatures', polygonFeatures, 'an array');
  if (!mesh.labels) refuse('invalid-mesh', "The mesh's `labels`", mesh.labels, 'the labels that mesh() gave');
  return { ...mesh, labels: mesh.labels.map((polygon) => polygonFeatures[polygon] ?? polygon) };
}

export function geoJsonInput(root: JsonNode, { missingHeight }: GeoJsonReadOptions): ParsedInput {
  if (missingHeight !== undefined && !Number.isFinite(missingHeight)) {
    throw optionError('missingHeight', 'a finite number', missingHeight);
  }
  const shapes = new Shapes();
  const features = root.field('type').value === 'FeatureCollection' ? root.field('features').items() : [root];
  shapes.noteCrs(root);
  features.forEach((feature, index) => {
    shapes.noteCrs(feature);
    shapes.addGeometry(feature.field('type').value === 'Feature' ? feature.field('geometry') : feature, index);
  });
  const { points, segments, polygons, polygonFeatures } = shapes;
  if (points.length === 0 && polygons.length === 0) throw root.error('holds no geometry.');
  const warnings = shapes.makePositionsAlike(missingHeight);
  const crs = commonCrs(shapes.crsMembers, warnings);
  const input: MeshInput = {
    ...(points.length > 0 && { points }),
    ...(segments.length > 0 && { segments }),
    ...(polygons.length > 0 && { polygons }),
  };
  if (polygons.length > 0) return { kind: 'input', input, options: {}, polygonFeatures, ...crs, warnings };
  return { kind: 'input', input, options: segments.length > 0 ? { convexHull: true } : {}, ...crs, warnings };
}

class Shapes {
  readonly points: number[][] = [];
  readonly segments: number[] = [];
  readonly polygons: number[][][][] = [];
  readonly polygonFeatures: number[] = [];
  readonly crsMembers: JsonNode[] = [];
  /** The first position met of each length. */
  private readonly positionsByLength = new Map<number, JsonNode>();

  noteCrs(owner: JsonNode): void {
    const crs = owner.field('crs');
    if (!crs.isMissing) this.crsMembers.push(crs);
  }

  addGeometry(root: JsonNode, feature: number): void {
    const pending = [root];
    for (let geometry = pending.pop(); geometry; geometry = pending.pop()) {
      if (geometry.isMissing) continue;
      this.noteCrs(geometry);
      if (geometry.field('type').value !== 'GeometryCollection') this.addCoordinates(geometry, feature);
      else for (const member of geometry.field('geometries').items().reverse()) pending.push(member);
    }
  }

  /** `mesh()` needs the same number of values in every position. No height is made up unless the caller gives one. */
  makePositionsAlike(missingHeight: number | undefined): MeshWarning[] {
    if (this.positionsByLength.size < 2) return [];
    const lengths = [...this.positionsByLength.keys()].sort((a, b) => a - b);
    const fillsHeights = lengths[0] === 2 && missingHeight !== undefined;
    const length = fillsHeights ? 3 : lengths[0];
    for (const position of [...this.points, ...this.polygons.flat(2)]) {
      if (fillsHeights && position.length === 2) position.push(missingHeight);
      position.length = length;
    }
    const shortest = this.positionsByLength.get(lengths[0]);
    if (!shortest || lengths.at(-1) === length) return [];
    const cause =
      length === 2
        ? 'has no height, so the heights of the other positions were left out. Set `missingHeight` to keep them.'
        : `has fewer values than other positions, so only the first ${length} of each were kept.`;
    return [shortest.warning('mixed-dimensions', cause)];
  }

  private addCoordinates(geometry: JsonNode, feature: number): void {
    const type = geometry.field('type');
    const match = typeof type.value === 'string' ? /^(Multi)?(Point|LineString|Polygon)$/.exec(type.value) : null;
    if (type.value === 'Topology') throw type.error('shows that this is TopoJSON. Convert it to GeoJSON first.');
    if (!match) throw type.mustBe('a GeoJSON type, such as "Polygon"');
    const [, isMulti, kind] = match;
    const coordinates = geometry.field('coordinates');
    for (const part of isMulti ? coordinates.items() : [coordinates]) {
      // Empty coordinates are GeoJSON's other way to say that there is no geometry.
      if (part.list().length === 0) continue;
      if (kind === 'Point') this.points.push(this.position(part));
      else if (kind === 'LineString') this.addLine(part);
      else this.addPolygon(part, feature);
    }
  }

  private addLine(line: JsonNode): void {
    const positions = this.positions(line);
    const first = this.points.length;
    const last = positions.length - 1;
    const isClosed = last > 2 && positions[0][0] === positions[last][0] && positions[0][1] === positions[last][1];
    positions.forEach((position, i) => {
      const closes = isClosed && i === last;
      if (!closes) this.points.push(position);
      if (i > 0) this.segments.push(first + i - 1, closes ? first : first + i);
    });
  }

  private addPolygon(polygon: JsonNode, feature: number): void {
    this.polygons.push(polygon.items().map((ring) => this.positions(ring)));
    this.polygonFeatures.push(feature);
  }

  private positions(list: JsonNode): number[][] {
    return list.items().map((node) => this.position(node));
  }

  private position(node: JsonNode): number[] {
    const position = node.position();
    if (!this.positionsByLength.has(position.length)) this.positionsByLength.set(position.length, node);
    return position;
  }
}
