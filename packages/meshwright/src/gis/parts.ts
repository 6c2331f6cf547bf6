import type { Feature, Layer } from '@meshwright/formats-gis';
import type { MeshInput, PolygonRegion, SizeSource } from '@meshwright/mesh-data';
import { DEFAULT_GROWTH } from '@meshwright/refiner/internal';
import { type Line, mapPositions, positionsOf } from './features.js';
import type { MapFrame } from './map-frame.js';
import type { Meanings } from './meanings.js';
import type { Job, MapOptions } from './options.js';

/** A feature in the mesh's coordinates, with what it means. */
export interface Part extends Feature {
  label: number;
  marker: number;
}

export interface Parts {
  domain: Part[];
  lines: Part[];
  regions: PolygonRegion[];
  sizes: SizeSource[];
}

/** Brings the layers into the frame, and applies their properties. */
export async function gatherParts(job: Job, frame: MapFrame, meanings: Meanings, options: MapOptions): Promise<Parts> {
  const parts: Parts = { domain: [], lines: [], regions: [], sizes: [] };
  const { tolerance = 0, size, growth = DEFAULT_GROWTH } = options;
  // From this far off, even the smallest size has grown to the general one.
  const sizeReach = typeof size === 'number' && size < Infinity ? size / growth : 0;
  const partOf = (layer: Layer, feature: Feature, label: number): Part => {
    const height = meanings.heightOf(layer, feature);
    const raised = height === undefined ? feature : mapPositions(feature, ([x, y]) => [x, y, height]);
    addSizes(parts.sizes, feature, meanings.sizeOf(layer, feature));
    return { ...raised, label, marker: meanings.markerOf(layer, feature) };
  };
  const { domain } = job;
  for (const feature of domain.kind === 'input' ? [] : frame.domain) {
    if (domain.kind !== 'layer') parts.domain.push({ ...feature, label: 0, marker: 0 });
    else {
      parts.domain.push(partOf(domain, feature, feature.polygons.length > 0 ? meanings.labelOf(domain, feature) : 0));
    }
  }
  for (const layer of job.zones) {
    for (const feature of await frame.bring(layer, 2 * tolerance)) {
      if (feature.polygons.length === 0) continue;
      const label = meanings.labelOf(layer, feature);
      for (const polygon of flattened(feature).polygons) parts.regions.push({ polygon, label });
      addSizes(parts.sizes, feature, meanings.sizeOf(layer, feature));
    }
  }
  for (const layer of job.lines) {
    for (const feature of await frame.bring(layer, 2 * tolerance)) {
      parts.lines.push(outlined(partOf(layer, feature, 0)));
    }
  }
  for (const near of job.sizeNear) {
    for (const feature of await frame.bring(near.layer, sizeReach)) addSizes(parts.sizes, feature, near.size);
  }
  return parts;
}

/** The parts as an input. Equal positions of lines and points become one point, unless their heights differ. */
export function inputOf(parts: readonly Part[]): MeshInput {
  const [points, pointMarkers, segments, segmentMarkers] = [[] as Line, [] as number[], [] as number[], [] as number[]];
  const indices = new Map<string, number>();
  const indexOf = (position: number[]): number => {
    const key = position.join();
    if (!indices.has(key)) {
      indices.set(key, points.length);
      points.push(position);
      pointMarkers.push(0);
    }
    return indices.get(key) as number;
  };
  for (const part of parts) {
    for (const point of part.points.map(indexOf)) pointMarkers[point] ||= part.marker;
    for (const line of part.lines.map((positions) => positions.map(indexOf))) {
      for (let i = 1; i < line.length; i++) {
        if (line[i - 1] === line[i]) continue;
        segments.push(line[i - 1], line[i]);
        segmentMarkers.push(part.marker);
      }
    }
  }
  for (const { polygons, marker } of parts) {
    for (const ring of polygons.flat()) for (let i = ring.length; i > 0; i--) segmentMarkers.push(marker);
  }
  const polygons = parts.flatMap((part) => part.polygons);
  const polygonLabels = parts.flatMap((part) => part.polygons.map(() => part.label));
  return { points, pointMarkers, segments, segmentMarkers, ...(polygons.length > 0 && { polygons, polygonLabels }) };
}

export function flattened<T extends Feature>(feature: T): T {
  const isFlat = positionsOf([feature]).every((position) => position.length === 2);
  return isFlat ? feature : { ...feature, ...mapPositions(feature, ([x, y]) => [x, y]) };
}

/** With its polygons turned into closed lines. */
export function outlined(part: Part): Part {
  const rings = part.polygons.flat().map((ring) => [...ring, ...ring.slice(0, 1)]);
  return { ...part, lines: [...part.lines, ...rings], polygons: [] };
}

function addSizes(sizes: SizeSource[], feature: Feature, size: number | undefined): void {
  if (size === undefined) return;
  const { points, lines, polygons } = flattened(feature);
  for (const point of points) sizes.push({ point, size });
  for (const line of lines) sizes.push({ line, size });
  for (const polygon of polygons) sizes.push({ polygon, size });
}
