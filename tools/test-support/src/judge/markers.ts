import type { Point } from '../shapes/positions.js';
import { distance, isNear, type Line } from './geometry.js';
import type { MeshView } from './mesh-view.js';
import type { Problem } from './problem.js';

/** Its source's nonzero marker, else that of another segment along it, else 1 on the boundary, else 0. */
export function* segmentMarkerFaults(problem: Problem, view: MeshView): Iterable<string> {
  const { segmentSources, segmentMarkers } = view.mesh;
  for (let segment = 0; segment < segmentSources.length; segment++) {
    const marker = segmentMarkers[segment];
    const own = problem.input.segmentMarkers?.[segmentSources[segment]];
    const isRight = own
      ? marker === own
      : marker === Number(view.isBoundary[segment]) || isMarkedThrough(problem, marker, view.segments[segment]);
    if (!isRight) yield `segment-marker: segment ${segment} has ${marker}`;
  }
}

/** Its own nonzero marker, else that of an equal point or a segment through it, else 1 on the boundary, else 0. */
export function* pointMarkerFaults(problem: Problem, view: MeshView): Iterable<string> {
  const { triangles, neighbors, segments, segmentSources, pointMarkers } = view.mesh;
  const given = Array.from(problem.input.pointMarkers ?? []);
  const defaults = new Array<number>(view.points.length).fill(0);
  neighbors.forEach((neighbor, corner) => {
    if (neighbor < 0) defaults[triangles[corner % 3 === 2 ? corner - 2 : corner + 1]] = 1;
  });
  segments.forEach((point, end) => {
    if (problem.input.segmentMarkers?.[segmentSources[end >> 1]]) defaults[point] = NaN;
  });

  for (const index of new Set(triangles)) {
    const marker = pointMarkers[index];
    const point = view.points[index];
    const isOfEqualPoint = (other: number, i: number): boolean =>
      other !== 0 && other === marker && distance(problem.points[i], point) === 0;
    const isRight = given[index]
      ? marker === given[index]
      : marker === defaults[index] || given.some(isOfEqualPoint) || isMarkedThrough(problem, marker, [point]);
    if (!isRight) yield `point-marker: point ${index} has ${marker}`;
  }
}

/** Whether an input segment with this nonzero marker passes through all the points. */
function isMarkedThrough({ input, lines, tolerance }: Problem, marker: number, points: Point[]): boolean {
  const passes = (line: Line, segment: number): boolean =>
    input.segmentMarkers?.[segment] === marker && points.every((point) => isNear(line, point, tolerance));
  return marker !== 0 && lines.some(passes);
}
