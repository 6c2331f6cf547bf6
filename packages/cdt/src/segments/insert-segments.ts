import type { PlanarGraph, SegmentList } from '@meshwright/mesh-data';
import {
  checkKeys,
  isGraph,
  readCurves,
  readIndices,
  readMarkers,
  showPlace,
  warnOfItems,
} from '@meshwright/mesh-data/internal';
import type { Triangulation } from '@meshwright/triangle-edge';
import {
  adopt,
  checkPoint,
  dropLeftovers,
  positionOf,
  Role,
  type Segment,
  type Store,
  storeToEdit,
} from '@meshwright/triangle-edge/internal';
import { editorOf, whole } from '../editing/editor.js';
import { isFlat } from '../editing/flat.js';
import { ensureDelaunay } from '../ensure-delaunay.js';
import { drapeBarePoints, markRegionBorders } from './region-borders.js';
import { type Crossing, SegmentInserter } from './segment-inserter.js';

export interface InsertSegmentsOptions {
  /** One integer per segment. */
  segmentMarkers?: ArrayLike<number>;
}

/**
 * Makes each segment an edge, or a chain of edges where it passes through points or crosses other segments. It takes
 * pairs of point ids, or the graph that `delaunay` was given. A later call numbers its segments on from the earlier ones.
 */
export function insertSegments(
  triangulation: Triangulation,
  segments: SegmentList | PlanarGraph,
  options: InsertSegmentsOptions = {},
): void {
  const store = storeToEdit(triangulation);
  checkKeys(options, 'the options', ['segmentMarkers'], 'option');
  const graph = isGraph(segments) ? segments : undefined;
  const ends = readIndices(graph?.segments ?? (segments as SegmentList), 'segments', 2, store.vertexCount);
  const count = ends.length / 2;
  if (count === 0) return;
  const perSegment = (list: ArrayLike<number> | undefined, name: string): Int32Array | undefined =>
    list === undefined ? undefined : readMarkers(list, name, count, 'one per segment');
  const markers = perSegment(options.segmentMarkers ?? graph?.segmentMarkers, 'segmentMarkers');
  const sources = perSegment(graph?.segmentSources, 'segmentSources');
  const curves = graph ? readCurves(graph, count) : [];
  if (store.kinds.length > 0 || store.vertexCount > store.inputCount) {
    for (let end = 0; end < ends.length; end++) checkPoint(store, ends[end], `An end of segment ${end >> 1}`);
  }
  ensureDelaunay(store);

  const table = store.subsegments.segments;
  const first = table.count;
  const crossings = whole(store, () => {
    store.subsegments.reserve(count);
    for (let i = 0; i < count; i++) {
      table.add(store.vertexOf(ends[2 * i]), store.vertexOf(ends[2 * i + 1]), markers?.[i] ?? 0, sources?.[i]);
    }
    curves.forEach((curve, i) => (table.curves[first + i] = curve));
    if (graph?.domain.regions.length) markRegionBorders(store, graph, first);
    const drape = graph?.bare && drapeBarePoints(store, graph.bare, first);
    const found = constrain(store, first, graph ? new SegmentInserter(store) : editorOf(store).inserter);
    if (drape) for (const { vertex } of found) drape(vertex);
    return found;
  });
  warnOfNoLength(store, first, graph?.looseSegments ?? count);
  warnOfCrossings(store, crossings);
  // The ranges of a graph's rings are about to be looked up, so its segments keep their rows.
  if (!graph) dropLeftovers(store);
}

function constrain(store: Store, first: Segment, inserter: SegmentInserter): Crossing[] {
  const { segments } = store.subsegments;
  const mayEndAtAdded = store.vertexCount > store.inputCount;
  for (let segment = first; segment < segments.count && mayEndAtAdded; segment++) {
    adopt(store, segments.from(segment));
    adopt(store, segments.to(segment));
  }
  if (isFlat(store)) return [];
  inserter.begin();
  for (let segment = first; segment < segments.count; segment++) inserter.add(segment);
  return inserter.finish();
}

/** Only the first `looseCount` are worth a warning. In a ring, a repeated position is normal. */
function warnOfNoLength(store: Store, first: Segment, looseCount: number): void {
  const { segments } = store.subsegments;
  const collapsed: Segment[] = [];
  for (let segment = first; segment < first + looseCount; segment++) {
    if (segments.from(segment) === segments.to(segment)) collapsed.push(segment);
  }
  if (collapsed.length === 0) return;
  const name = (segment: Segment): string => `segment ${segments.source(segment)}`;
  const place = (segment: Segment): [number, number] => positionOf(store, segments.from(segment));
  const code = 'zero-length-segment';
  warnOfItems(without(store, code), code, 'Segments of no length were left out', collapsed, name, place);
  // An added point's id may be handed out again, so no segment may go on naming it unseen.
  for (const segment of collapsed) {
    if (segments.from(segment) >= store.inputCount) segments.setRole(segment, Role.Removed);
  }
}

function isOfRegion({ subsegments: { segments } }: Store, crossing: Crossing): boolean {
  return crossing.segments.some((segment) => segments.role(segment) === Role.RegionBorder);
}

function warnOfCrossings(store: Store, crossings: Crossing[]): void {
  const unexpected = crossings.filter((crossing) => !isOfRegion(store, crossing));
  if (unexpected.length === 0) return;
  const { segments } = store.subsegments;
  const place = ({ vertex }: Crossing): [number, number] => positionOf(store, vertex);
  const name = (crossing: Crossing): string => {
    const [one, other] = crossing.segments.map((segment) => segments.source(segment)).sort((a, b) => a - b);
    return `${one} with ${other} at ${showPlace(place(crossing))}`;
  };
  const code = 'crossing-segments';
  warnOfItems(without(store, code), code, 'Points were added where segments cross', unexpected, name, place);
}

/** The warnings, less an earlier call's of this code. They would otherwise pile up over many edits. */
function without({ report }: Store, code: string): Store['report']['warnings'] {
  return (report.warnings = report.warnings.filter((warning) => warning.code !== code));
}
