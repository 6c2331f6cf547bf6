import type { MeshInput, Region } from '@meshwright/mesh-data';
import type { ParsedInput } from '../parsed-file.js';
import { quote } from '../text/messages.js';
import type { JsonNode } from './json-node.js';
import { attributes, flatRows, indexRows, isNested, markers, optional } from './stored-lists.js';

/** The fields of `MeshInput`, checked here so that a fault is reported with its line. */
export function storedInput(root: JsonNode): ParsedInput {
  const points = optional(root.field('points'), pointList);
  const pointCount = points ? points.length / (Array.isArray(points[0]) ? 1 : 2) : 0;
  const segments = optional(root.field('segments'), (node) => indexRows(node, 2, pointCount));
  const fields: MeshInput = {
    points,
    segments,
    holes: optional(root.field('holes'), pointList),
    regions: optional(root.field('regions'), (node) => node.items().map(region)),
    rings: optional(root.field('rings'), rings),
    polygons: optional(root.field('polygons'), (node) => node.items().map(rings)),
    attributes: optional(root.field('attributes'), (node) => attributes(node, pointCount)),
    pointMarkers: optional(root.field('pointMarkers'), (node) => markers(node, pointCount)),
    segmentMarkers: optional(root.field('segmentMarkers'), (node) => markers(node, (segments?.length ?? 0) / 2)),
  };
  if (!points && !fields.rings && !fields.polygons) throw root.error('has no "points", "rings" or "polygons".');

  // A misspelt "holes" would otherwise change the mesh in silence.
  const known = ['format', 'version', ...Object.keys(fields)];
  const unknown = Object.keys(root.value as object).filter((name) => !known.includes(name));
  const cause = `has fields that are no part of an input, and were ignored: ${unknown.slice(0, 5).map(quote).join(', ')}.`;
  return {
    kind: 'input',
    input: Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
    options: {},
    warnings: unknown.length > 0 ? [root.warning('unknown-field', cause)] : [],
  };
}

function pointList(node: JsonNode): number[] | number[][] {
  return isNested(node) ? node.items().map((item) => item.position()) : flatRows(node, 2, (list) => list.numbers());
}

function rings(node: JsonNode): (number[] | number[][])[] {
  return node.items().map(pointList);
}

function region(node: JsonNode): Region {
  const result: Region = { point: node.field('point').position() };
  for (const name of ['label', 'maxArea'] as const) {
    if (!node.field(name).isMissing) result[name] = node.field(name).number();
  }
  return result;
}
