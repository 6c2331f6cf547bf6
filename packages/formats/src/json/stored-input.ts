import type {
  FillRule,
  MeshInput,
  MeshWarning,
  Path,
  PolygonRegion,
  Region,
  Shape,
  SizeSource,
} from '@meshwright/mesh-data';
import type { ParsedInput } from '../parsed-file.js';
import { storedCrs } from './crs.js';
import type { JsonNode } from './json-node.js';
// prettier-ignore
import {
  attributes, flatRows, indexRows, isNested, markers, MAX_INT32, MIN_INT32, optional, withLength,
} from './stored-lists.js';
import { readFields, storedCurve, storedNames, warnOfUnknownFields, type FieldReaders } from './stored-objects.js';

type StoredPoints = number[] | number[][];

/** The fields of `MeshInput`, checked here so that a fault is reported with its line. */
export function storedInput(root: JsonNode): ParsedInput {
  const warnings: MeshWarning[] = [];
  const points = optional(root.field('points'), pointList);
  const pointCount = points ? countPoints(points) : 0;
  const segments = optional(root.field('segments'), (node) => indexRows(node, 2, pointCount));
  const outlines = optional(root.field('rings'), rings);
  const polygons = optional(root.field('polygons'), (node) => node.items().map(rings));
  const ringPositions = (outlines ?? polygons?.flat() ?? []).reduce((sum, ring) => sum + countPoints(ring), 0);
  const ownOrAll = (node: JsonNode, own: number): number[] =>
    markers(node, node.list().length === own + ringPositions ? own + ringPositions : own);

  const readers: FieldReaders<MeshInput> = {
    points: () => points,
    segments: () => segments,
    holes: pointList,
    regions: (node) => node.items().map((item) => region(item, warnings)),
    rings: () => outlines,
    polygons: () => polygons,
    polygonLabels: (node) => withLength(node, polygons?.length ?? 0).numbers(),
    paths: (node) => paths(node, warnings),
    shapes: (node) => node.items().map((item) => shape(item, warnings)),
    sizes: (node) => node.items().map((item) => sizeSource(item, warnings)),
    labelNames: storedNames,
    markerNames: storedNames,
    attributes: (node) => attributes(node, pointCount),
    pointMarkers: (node) => ownOrAll(node, pointCount),
    segmentMarkers: (node) => ownOrAll(node, (segments?.length ?? 0) / 2),
    curves: (node) => node.items().map(storedCurve),
    segmentCurves: (node) => ownOrAll(node, (segments?.length ?? 0) / 2),
  };
  // In version 1 a field of this name was ignored, so it may hold anything.
  const hasOptions = Number(root.field('version').value) >= 2 && !root.field('options').isMissing;
  warnOfUnknownFields(
    root,
    ['format', 'version', 'crs', ...(hasOptions ? ['options'] : []), ...Object.keys(readers)],
    warnings,
  );
  const input = readFields(root, readers);
  if (!(points ?? outlines ?? polygons ?? input.paths ?? input.shapes)) {
    throw root.error('has no "points", "rings", "polygons", "paths" or "shapes".');
  }
  return {
    kind: 'input',
    input,
    options: hasOptions ? root.field('options').object() : {},
    ...storedCrs(root, warnings),
    warnings,
  };
}

function pointList(node: JsonNode): StoredPoints {
  return isNested(node) ? node.items().map((item) => item.position()) : flatRows(node, 2, (list) => list.numbers());
}

function countPoints(points: StoredPoints): number {
  return points.length / (Array.isArray(points[0]) ? 1 : 2);
}

function rings(node: JsonNode): StoredPoints[] {
  return node.items().map(pointList);
}

function region(node: JsonNode, warnings: MeshWarning[]): Region | PolygonRegion {
  const readers = { point: position, polygon: rings, label: number, maxArea: number };
  const hasPolygon = !node.field('polygon').isMissing;
  if (hasPolygon && !node.field('point').isMissing) throw node.error('has both "point" and "polygon". Give one.');
  return object(node, readers, [hasPolygon ? 'polygon' : 'point'], warnings);
}

function paths(list: JsonNode, warnings: MeshWarning[]): Path[] {
  const curve = (node: JsonNode): Path['curves'][number] => {
    const stored = storedCurve(node);
    warnOfUnknownFields(node, ['points', 'weights'], warnings);
    return stored;
  };
  const readers: FieldReaders<Path> = {
    curves: (node) => node.items().map(curve),
    closed: (node) => node.boolean(),
    marker: (node) => node.integer(MIN_INT32, MAX_INT32),
    markers: (node) => markers(node, node.list().length),
  };
  return list.items().map((node) => object(node, readers, ['curves'], warnings));
}

function shape(node: JsonNode, warnings: MeshWarning[]): Shape {
  return object<Shape>(node, { paths: (list) => paths(list, warnings), fillRule, label: number }, ['paths'], warnings);
}

function fillRule(node: JsonNode): FillRule {
  if (node.value !== 'evenodd' && node.value !== 'nonzero') throw node.mustBe('"evenodd" or "nonzero"');
  return node.value;
}

function sizeSource(node: JsonNode, warnings: MeshWarning[]): SizeSource {
  const places = { point: position, line: pointList, polygon: rings };
  if (Object.keys(places).filter((name) => !node.field(name).isMissing).length !== 1) {
    throw node.error('needs exactly one of "point", "line" and "polygon".');
  }
  return object(node, { ...places, size: (size) => size.positive() }, ['size'], warnings);
}

function object<T>(node: JsonNode, readers: FieldReaders<T>, required: (keyof T)[], warnings: MeshWarning[]): T {
  const fields = readFields(node, readers, required);
  warnOfUnknownFields(node, Object.keys(readers), warnings);
  return fields;
}

function position(node: JsonNode): number[] {
  return node.position();
}

function number(node: JsonNode): number {
  return node.number();
}
