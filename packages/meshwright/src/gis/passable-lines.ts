import { clean } from '@meshwright/cleaner';
import { graphOf } from '@meshwright/curves/internal';
import type { MeshInput, MeshWarning, PlanarGraph, SegmentRange } from '@meshwright/mesh-data';
import type { MeshOptions } from '../mesh.js';
import { segmentCountOf, withBreakLines } from './join-inputs.js';

/** The cleaned graph of both, in which the lines enclose nothing and stop no spread from a hole or region point. */
export function graphWithLines(own: MeshInput, lines: MeshInput, options: MeshOptions): PlanarGraph {
  const joined = withBreakLines(own, lines);
  return withPassableLines(cleanKeepingSeeds(own, joined, options), [segmentCountOf(own), segmentCountOf(joined)]);
}

/** Cleaning drops a hole or region point whose area it has closed. But an area that only a line bounds is no loss. */
function cleanKeepingSeeds(own: MeshInput, joined: MeshInput, options: MeshOptions): PlanarGraph {
  const { maxTurn, tolerance, simplify } = options;
  const cleaned = (input: MeshInput): PlanarGraph =>
    clean(graphOf(input, { maxTurn, tolerance }), { tolerance, simplify });
  const isAboutSeeds = ({ code }: MeshWarning): boolean => code.endsWith('-changed-sides');
  const countOf = ({ domain }: PlanarGraph): number => domain.holes.length / 2 + domain.regions.length;
  const whole = cleaned(joined);
  if (!whole.warnings.some(isAboutSeeds)) return whole;
  const alone = cleaned(own);
  if (countOf(alone) <= countOf(whole)) return whole;
  const withRings = whole.domain.regions.filter((region) => 'rings' in region);
  let taken = 0;
  const regions = alone.domain.regions.map((region) => ('rings' in region ? withRings[taken++] : region));
  return {
    ...whole,
    domain: { ...whole.domain, holes: alone.domain.holes, regions },
    warnings: [...whole.warnings.filter((warning) => !isAboutSeeds(warning)), ...alone.warnings.filter(isAboutSeeds)],
  };
}

/** Each piece of the input segments from `start` to `end` becomes a region's ring, which runs there and back. */
function withPassableLines(graph: PlanarGraph, [start, end]: SegmentRange): PlanarGraph {
  const { segments, segmentSources, domain } = graph;
  const sourceOf = (segment: number): number => segmentSources?.[segment] ?? segment;
  const ends: number[] = [];
  const originals: number[] = [];
  const rings: SegmentRange[] = [];
  for (let segment = 0; 2 * segment < segments.length; segment++) {
    const [from, to] = [segments[2 * segment], segments[2 * segment + 1]];
    ends.push(from, to);
    originals.push(segment);
    if (sourceOf(segment) < start || sourceOf(segment) >= end) continue;
    ends.push(to, from);
    originals.push(segment);
    rings.push([originals.length - 2, originals.length]);
  }
  // The lines are loose segments, so they come before all other rings.
  const shifted = <T extends { rings: readonly SegmentRange[] }>(area: T): T => ({
    ...area,
    rings: area.rings.map(([first, last]) => [first + rings.length, last + rings.length]),
  });
  const repeated = (values?: Int32Array): Int32Array | undefined =>
    values && Int32Array.from(originals, (segment) => values[segment]);
  const regions = domain.regions.map((region) => ('rings' in region ? shifted(region) : region));
  return {
    ...graph,
    segments: ends,
    looseSegments: graph.looseSegments + rings.length,
    segmentSources: Int32Array.from(originals, sourceOf),
    segmentMarkers: repeated(graph.segmentMarkers),
    segmentCurves: repeated(graph.segmentCurves),
    domain: { ...domain, outlines: domain.outlines.map(shifted), regions: [...regions, { rings }] },
  };
}
