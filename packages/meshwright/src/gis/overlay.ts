// To `mesh`, every segment is alike: it may enclose an area, it adds to the hull, and it stops the spread from a hole or
// region point. The lines of a layer must do none of that. So the overlay is carved here, without refinement, with the
// lines as the borders of a region that changes nothing. What is left is then written as a plain input.

import { createLocator, dropUnusedPoints } from '@meshwright/analysis';
import { holePoints, labelRegions } from '@meshwright/formats/internal';
import type { Mesh, MeshInput, MeshReport, PlanarGraph, Region } from '@meshwright/mesh-data';
import { NONE } from '@meshwright/mesh-data/internal';
import { mesh, type MeshOptions } from '../mesh.js';
import { isPointCloud, openHullEdges } from './domain.js';
import { withBreakLines } from './join-inputs.js';
import { inputOf } from './parts.js';
import { graphWithLines } from './passable-lines.js';

export interface Overlay {
  /** It is cleaned and carved already. */
  input: MeshInput;
  /** These take the place of the caller's. */
  options: MeshOptions;
  /** Makes the mesh of `input` tell of the whole job. */
  finish(made: Mesh): Mesh;
}

const SPENT_OPTIONS = { tolerance: undefined, simplify: undefined, convexHull: undefined, fillRule: undefined };

/** The domain with the lines in it. It covers what it would without them, and so do its regions. */
export function overlay(domain: MeshInput, lines: MeshInput, options: MeshOptions): Overlay {
  const { fillRule, ambiguousSeeds, keepSegments } = options;
  const convexHull = options.convexHull || isPointCloud(domain);
  const own = convexHull ? withHullSegments(domain, options) : domain;
  const graph = graphWithLines(own, lines, options);
  const carved = (plan: PlanarGraph['domain'], rules: MeshOptions): Mesh => {
    const regions = plan.regions.map((region) => ({ ...region, maxArea: undefined }));
    return mesh(
      { ...graph, sizes: undefined, domain: { ...plan, regions } },
      { ambiguousSeeds, keepSegments, ...rules },
    );
  };

  // With its segments around it, the hull is what they enclose. Outlines would bound it, so they only give the labels.
  const hasOutlinesInHull = convexHull && graph.domain.outlines.length > 0;
  const choices = convexHull && !hasOutlinesInHull ? {} : { convexHull, fillRule };
  const labelled = carved(graph.domain, choices);
  const hasLimits = graph.domain.regions.some(({ maxArea }) => maxArea !== undefined);
  const limited = hasLimits ? carved(limitsAsLabels(graph.domain), choices) : undefined;
  const kept = hasOutlinesInHull ? carved({ ...graph.domain, outlines: [] }, {}) : labelled;
  const ofOutlines = hasOutlinesInHull ? labelled.report.warnings.filter(({ code }) => code === 'hidden-polygon') : [];
  const warnings = [...kept.report.warnings, ...ofOutlines];
  const { points, segments, pointMarkers, segmentMarkers, segmentCurves, curves } = dropUnusedPoints(kept);
  const { sizes, labelNames, markerNames } = domain;
  const regions = regionsOf(kept, labelled, limited);
  const geometry = { points, segments, pointMarkers, segmentMarkers, segmentCurves, curves };
  return {
    input: { ...geometry, holes: holePoints(kept), regions, sizes, labelNames, markerNames },
    options: { ...SPENT_OPTIONS, keepSegments: renumbered(keepSegments, kept.segmentSources) },
    finish: (made) => ({
      ...made,
      segmentSources: made.segmentSources.map((segment) => kept.segmentSources[segment] ?? NONE),
      report: joinReports({ ...kept.report, warnings }, made.report),
    }),
  };
}

function renumbered(keepSegments: MeshOptions['keepSegments'], sources: Int32Array): MeshOptions['keepSegments'] {
  if (typeof keepSegments !== 'object') return keepSegments;
  const wanted = new Set(keepSegments);
  return [...sources.keys()].filter((segment) => wanted.has(sources[segment]));
}

/** What both have found, such as a near miss, is told once. */
function joinReports({ warnings, cleaning, steinerPoints }: MeshReport, later: MeshReport): MeshReport {
  const fresh = later.warnings.filter(({ code }) => !warnings.some((earlier) => earlier.code === code));
  return {
    ...later,
    warnings: [...warnings, ...fresh],
    steinerPoints: steinerPoints + later.steinerPoints,
    ...(cleaning && { cleaning }),
  };
}

function withHullSegments(domain: MeshInput, options: MeshOptions): MeshInput {
  const hull = { points: [], lines: openHullEdges(domain, options), polygons: [], properties: {}, label: 0, marker: 0 };
  return withBreakLines(domain, inputOf([hull]));
}

/** A mesh does not tell its area limits, but it tells its labels. Label 0 stands for no limit. */
function limitsAsLabels({ outlines, holes, regions }: PlanarGraph['domain']): PlanarGraph['domain'] {
  return {
    outlines: outlines.map((outline) => ({ ...outline, label: 0 })),
    holes,
    regions: regions.map((region) => ({ ...region, label: region.maxArea === Infinity ? 0 : region.maxArea })),
  };
}

/** A region for each segment-bounded area of `kept` that has a label or a limit. The three meshes share their segments. */
function regionsOf(kept: Mesh, labelled: Mesh, limited: Mesh | undefined): Region[] {
  const areas = labelRegions({ ...kept, labels: kept.labels.map(() => 1) });
  if (areas.length === 0) return [];
  const [labels, limits] = [labelled, limited].map((source) => source && labelsAt(source, areas));
  return areas
    .map(({ point }, i) => ({ point, label: labels?.[i], maxArea: limits?.[i] || undefined }))
    .filter(({ label, maxArea }) => label || maxArea);
}

function labelsAt(source: Mesh, areas: Region[]): number[] {
  const locator = createLocator(source);
  return areas.map(({ point }) => source.labels[locator.locate(point[0], point[1])]);
}
