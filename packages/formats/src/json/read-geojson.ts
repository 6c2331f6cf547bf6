import type { MeshInput, MeshWarning } from '@meshwright/mesh-data';
import { checkedFileName, READ_OPTIONS } from '../options.js';
import type { FileContent, FileReadOptions, ParsedInput } from '../parsed-file.js';
import { optionError } from '../text/messages.js';
import { commonCrs } from './crs.js';
import { parseGeoJson } from './geojson-text.js';
import { featuresIn, geometriesIn, type SimpleGeometry } from './geojson-walk.js';
import type { JsonNode } from './json-node.js';

export interface GeoJsonReadOptions extends FileReadOptions {
  /** The height of positions that have none, where others do. Without it, such a file loses its heights, with a warning. */
  missingHeight?: number;
}

/** Reads GeoJSON: polygons are the domain, lines are break lines, points are vertices, heights are attributes. */
export function readGeoJson(content: FileContent, options: GeoJsonReadOptions = {}): ParsedInput {
  return geoJsonInput(parseGeoJson(content, checkedFileName(options, READ_OPTIONS.geojson)), options);
}

export function geoJsonInput(root: JsonNode, { missingHeight }: GeoJsonReadOptions): ParsedInput {
  if (missingHeight !== undefined && !Number.isFinite(missingHeight)) {
    throw optionError('missingHeight', 'a finite number', missingHeight);
  }
  const shapes = new Shapes();
  const crsMembers: JsonNode[] = [];
  const onCrs = (crs: JsonNode): void => void crsMembers.push(crs);
  featuresIn(root, onCrs).forEach((feature, index) => {
    for (const geometry of geometriesIn(feature, onCrs)) shapes.add(geometry, index);
  });
  const { points, segments, polygons, polygonFeatures } = shapes;
  if (points.length === 0 && polygons.length === 0) throw root.error('holds no geometry.');
  const warnings = shapes.makePositionsAlike(missingHeight);
  const crs = commonCrs(crsMembers, warnings);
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
  /** The first position met of each length. */
  private readonly positionsByLength = new Map<number, JsonNode>();

  add({ kind, coordinates }: SimpleGeometry, feature: number): void {
    if (kind === 'Point') this.points.push(this.position(coordinates));
    else if (kind === 'LineString') this.addLine(coordinates);
    else this.addPolygon(coordinates, feature);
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
