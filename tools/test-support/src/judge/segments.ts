import { distance, isNear, fractionAlong, pointAlong, type Line } from './geometry.js';
import type { MeshView } from './mesh-view.js';
import type { Problem } from './problem.js';

/** Each output segment lies on its source and runs the same way; only the hull's may have no source. */
export function* sourceFaults(problem: Problem, view: MeshView): Iterable<string> {
  const { tolerance } = problem;
  const mayAddHull = problem.options.convexHull || problem.lines.length === 0;
  for (const [index, piece] of view.segments.entries()) {
    const source = view.mesh.segmentSources[index];
    const line = problem.lines[source];
    if (source === -1) {
      if (!mayAddHull || !view.isBoundary[index]) yield `added-segment: segment ${index} has no source`;
    } else if (!line || !liesOn(line, piece, tolerance)) {
      yield `wrong-source: segment ${index} is not on input segment ${source}`;
    } else if ((fractionAlong(line, piece[0]) - fractionAlong(line, piece[1])) * distance(...line) > tolerance) {
      yield `reversed-segment: segment ${index} runs against input segment ${source}`;
    }
  }
}

/** Wherever an input segment runs through the mesh, an output segment follows it. */
export function* coverageFaults(problem: Problem, view: MeshView): Iterable<string> {
  const { tolerance } = problem;
  const pieces = view.segments;
  yield* contactFaults(problem, view);
  for (const [index, line] of problem.lines.entries()) {
    for (const [from, to] of gapsIn(line, pieces, tolerance)) {
      // A gap may be outside the mesh in part, so look at several places.
      const isLost = [0.1, 0.5, 0.9]
        .map((share) => pointAlong(line, from + share * (to - from)))
        .some((probe) => view.locate(probe) >= 0 && pieces.every((piece) => !isNear(piece, probe, tolerance)));
      if (isLost) yield `lost-segment: input segment ${index}, from ${from} to ${to} of its length`;
    }
  }
}

/** No segment passes within rounding of an input point and misses it, which would part what touches or drop the point. */
function* contactFaults({ points, extent }: Problem, view: MeshView): Iterable<string> {
  // Where several points or segments crowd within rounding of each other, they cannot all lie on one another.
  const clearance = 1e-6 * extent;
  for (const [index, piece] of view.segments.entries()) {
    const step = Number.EPSILON * Math.max(...piece.flat().map(Math.abs));
    if (view.mesh.segmentSources[index] < 0 || 1000 * step > clearance) continue;
    const isMissed = (point: number[]): boolean =>
      isNear(piece, point, 4 * step) && piece.every((end) => distance(end, point) > clearance);
    const missed = points.findIndex(isMissed);
    const isCrowded = (end: number[]): boolean =>
      points.some((point) => distance(end, point) > 0 && distance(end, point) < clearance);
    if (missed >= 0 && !piece.some(isCrowded)) {
      yield `missed-contact: segment ${index} passes point ${missed} within rounding`;
    }
  }
}

/** The segments that `keepSegments` protects are those of the unrefined mesh. */
export function* keptSegmentFaults(problem: Problem, view: MeshView, unrefined: MeshView): Iterable<string> {
  // Either way round: an earlier input segment may come to overlap it, and direction is judged on its own.
  const present = new Set(view.segments.flatMap(([a, b]) => [String([a, b]), String([b, a])]));
  for (const [index, segment] of unrefined.segments.entries()) {
    const kept = problem.options.keepSegments;
    const isKept = Array.isArray(kept)
      ? kept.includes(unrefined.mesh.segmentSources[index])
      : kept === 'all' || unrefined.isBoundary[index];
    if (isKept && !present.has(String(segment))) yield `kept-segment-split: ${JSON.stringify(segment)}`;
  }
}

function liesOn(line: Line, piece: Line, tolerance: number): boolean {
  return isNear(line, piece[0], tolerance) && isNear(line, piece[1], tolerance);
}

/** The stretches of the line, as fractions of its length, that none of the pieces lies on. */
function gapsIn(line: Line, pieces: Line[], tolerance: number): number[][] {
  const spans = pieces
    .filter((piece) => liesOn(line, piece, tolerance))
    .map(([start, end]) => [fractionAlong(line, start), fractionAlong(line, end)])
    .map(([a, b]) => (a < b ? [a, b] : [b, a]))
    .sort((a, b) => a[0] - b[0]);
  const gaps = [];
  let reached = 0;
  for (const [from, to] of [...spans, [1, 1]]) {
    if ((from - reached) * distance(...line) > tolerance) gaps.push([reached, from]);
    reached = Math.max(reached, to);
  }
  return gaps;
}
