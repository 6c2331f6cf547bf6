import type { Mesh } from '@meshwright/mesh-data';
import { distinct, nameOf, quotable, tagsFor, uniqueNamer } from '../groups.js';

export interface PhysicalGroup {
  /** 0 for points, 1 for lines, 2 for triangles. */
  dimension: number;
  /** The label or marker. */
  value: number;
  tag: number;
  name: string;
}

/**
 * The groups of the `written` part of a mesh: its triangles' first, then its lines', then its points'.
 * Tags come from the `whole`, so that they do not depend on which points are left out.
 */
export function physicalGroups(
  whole: Mesh,
  written: Mesh,
  options: { uniqueTags?: boolean; keepInnerLines?: boolean },
): PhysicalGroup[] {
  const { labelNames, markerNames } = whole;
  const lineMarkers = distinct(whole.segmentMarkers).filter((marker) => marker !== 0 || options.keepInnerLines);
  const pointMarkers = distinct(whole.pointMarkers).filter((marker) => marker !== 0);
  const values = [distinct(whole.labels), lineMarkers, pointMarkers];
  // A mesh without names or curves keeps the numbers that it has always had.
  const { uniqueTags = Boolean(labelNames ?? markerNames ?? whole.curves) } = options;
  const tags = uniqueTags ? tagsFor(values.flat()) : values.flatMap(tagsFor);
  const writtenPoints = new Set(written.pointMarkers);
  const unique = uniqueNamer(quotable);
  return [
    ...values[0].map((value) => ({ dimension: 2, value, name: nameOf(value, labelNames, 'label') })),
    ...lineMarkers.map((value) => ({ dimension: 1, value, name: nameOf(value, markerNames, 'marker') })),
    ...pointMarkers.map((value) => ({ dimension: 0, value, name: `point_${nameOf(value, markerNames, 'marker')}` })),
  ]
    .map((group, index) => ({ ...group, tag: tags[index], name: unique(group.name) }))
    .filter(({ dimension, value }) => dimension > 0 || writtenPoints.has(value));
}
