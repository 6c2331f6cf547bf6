import type { Mesh, MeshReport } from '@meshwright/mesh-data';
import { NONE, readNames } from '@meshwright/mesh-data/internal';
import type { Band } from './band.js';
import { gatherPoints, type Numbering } from './gather-points.js';
import { gatherTriangles } from './gather-triangles.js';
import type { Piece } from './patchwork.js';

/** The parts' other warnings are about inputs that the caller never gave. */
const WARNINGS_OF_REFINEMENT = ['off-curve'];

/** What is left of each part, and then the band, as one mesh. */
export function assemble(band: Band): Mesh {
  const { guide } = band.patchwork.layout;
  const { numbering, points, attributes, pointMarkers } = gatherPoints(band);
  const { triangles, neighbors, labels } = gatherTriangles(band, numbering);
  const { segments, segmentSources, segmentMarkers, ...curves } = gatherSegments(band, numbering);
  const report = reportOf(band, pointMarkers.length);
  return {
    ...{ points, triangles, neighbors, segments, segmentSources, labels, attributes, pointMarkers, segmentMarkers },
    report,
    ...(guide.representatives && { representatives: guide.representatives.slice() }),
    ...readNames(guide),
    ...curves,
  };
}

function gatherSegments(
  band: Band,
  { ofPatchwork, ofBand }: Numbering,
): Pick<Mesh, 'segments' | 'segmentSources' | 'segmentMarkers' | 'curves' | 'segmentCurves'> {
  const { guide, strands } = band.patchwork.layout;
  const ends: number[] = [];
  const models: number[] = [];
  const add = ({ from, to, strand }: Piece, numbers: Int32Array): void => {
    if (strands[strand].segment === NONE) return;
    ends.push(numbers[from], numbers[to]);
    models.push(strands[strand].segment);
  };
  for (const piece of band.patchwork.pieces.values()) if (!band.takenPieces.has(piece)) add(piece, ofPatchwork);
  for (const piece of band.pieces) add(piece, ofBand);
  for (const { piece } of band.rim.values()) if (piece) add(piece, ofBand);
  const indices = Int32Array.from(models);
  const pick = (values: Int32Array): Int32Array<ArrayBuffer> => indices.map((model) => values[model]);
  return {
    segments: Uint32Array.from(ends),
    segmentSources: pick(guide.segmentSources),
    segmentMarkers: pick(guide.segmentMarkers),
    ...(guide.segmentCurves && { curves: guide.curves, segmentCurves: pick(guide.segmentCurves) }),
  };
}

function reportOf(band: Band, pointCount: number): MeshReport {
  const { layout, patches, triangleCount } = band.patchwork;
  const { points, report } = layout.guide;
  const inputCount = points.length / 2 - report.steinerPoints;
  const warnings = [...report.warnings];
  for (const warning of patches.flatMap(({ mesh }) => mesh.report.warnings).concat(band.warnings)) {
    const isNews = WARNINGS_OF_REFINEMENT.includes(warning.code) && warnings.every(({ code }) => code !== warning.code);
    if (isNews) warnings.push(warning);
  }
  const { met, unmet, unmetTriangles } = band.mesh.report;
  return {
    ...report,
    met,
    unmet,
    unmetTriangles: unmetTriangles.map((triangle) => triangleCount - band.takenCount + triangle),
    steinerPoints: pointCount - inputCount,
    warnings,
  };
}
