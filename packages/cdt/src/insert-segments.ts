import { MeshError, type SegmentList } from '@meshwright/mesh-data';
import { checkKeys, readIndices, readMarkers, warnOfItems } from '@meshwright/mesh-data/internal';
import { type Triangulation } from '@meshwright/triangle-edge';
import { type Store, storeToEdit } from '@meshwright/triangle-edge/internal';
import { ensureDelaunay } from './legalize.js';
import { SegmentInserter } from './segment-inserter.js';

export interface InsertSegmentsOptions {
  /** One integer per segment. */
  segmentMarkers?: ArrayLike<number>;
}

/**
 * Makes each segment an edge, or a chain of edges where it passes through vertices or crosses other segments.
 * A later call numbers its segments on from the earlier ones.
 */
export function insertSegments(
  triangulation: Triangulation,
  segments: SegmentList,
  options: InsertSegmentsOptions = {},
): void {
  const store = storeToEdit(triangulation);
  checkKeys(options, 'the options', ['segmentMarkers'], 'option');
  if (store.stage !== 'open') {
    throw new MeshError('stage-order', 'Insert segments straight after delaunay(), before carving or refining.');
  }
  const ends = readIndices(segments, 'segments', 2, store.inputCount);
  const count = ends.length / 2;
  const given = options.segmentMarkers;
  const markers = given === undefined ? undefined : readMarkers(given, 'segmentMarkers', count, 'one per segment');
  ensureDelaunay(store);
  constrainSegments(store, ends, markers, count);
}

/** `insertSegments` on checked input. Only the first `looseCount` segments are worth a warning for having no length. */
export function constrainSegments(
  store: Store,
  ends: ArrayLike<number>,
  markers: Int32Array | undefined,
  looseCount: number,
): void {
  const first = store.subsegments.addSegments(ends.length / 2, markers);
  const { segmentEnds } = store.subsegments;
  const inserter = new SegmentInserter(store);
  const collapsed: number[] = [];
  for (let segment = 0; 2 * segment < ends.length; segment++) {
    const source = first + segment;
    const from = (segmentEnds[2 * source] = store.vertexOfPoint[ends[2 * segment]]);
    const to = (segmentEnds[2 * source + 1] = store.vertexOfPoint[ends[2 * segment + 1]]);
    if (store.triangleCount === 0) continue;
    if (from !== to) inserter.add(from, to, source);
    else if (segment < looseCount) collapsed.push(source);
  }
  inserter.finish();
  warnOfItems(
    store.report.warnings,
    'zero-length-segment',
    'Segments of no length were left out',
    collapsed,
    (s) => `segment ${s}`,
  );
  const lead = 'Points were added where segments cross';
  warnOfItems(
    store.report.warnings,
    'crossing-segments',
    lead,
    inserter.crossings,
    ({ vertex, one, other }) => `${one} with ${other} at (${store.x(vertex)}, ${store.y(vertex)})`,
  );
}
