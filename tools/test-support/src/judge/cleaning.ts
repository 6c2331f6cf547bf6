// The guarantees of `clean`, checked by trying every pair. It shares no code with the cleaner.

import type { CleanOptions, PlanarGraph, SegmentRange } from 'meshwright';
import { type Point, positionsOf, times } from '../shapes/positions.js';
import { windingNumber } from './fill.js';
import { distance, distanceToLine, isNear, type Line, liesExactlyOn, pointAlong, turn } from './geometry.js';

/** The least tolerance that the cleaner works with, relative to the largest coordinate. */
const LEAST_TOLERANCE = 1024 * Number.EPSILON;
const SAMPLES = [0, 0.3, 0.5, 0.8, 1];
const PROBES = 7;

interface View {
  graph: PlanarGraph;
  points: Point[];
  lines: Line[];
  rings: SegmentRange[];
}

interface Cleaning {
  before: View;
  after: View;
  representatives: Int32Array;
  tolerance: number;
  simplify: number;
  /** The reported move, and a margin for rounding. */
  reach: number;
}

export function faultsOfCleaning(given: PlanarGraph, options: CleanOptions, result: PlanarGraph): string[] {
  if (given.points.length === 0) return [];
  const { representatives, cleaning: report } = result;
  if (!representatives || !report) return ['no-report: the representatives or the report are missing'];
  const least = LEAST_TOLERANCE * given.points.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-40);
  const [before, after] = [viewOf(given), viewOf(result)];
  const [tolerance, simplify] = [Math.max(options.tolerance ?? 0, least), options.simplify ?? 0];
  const cleaning = { before, after, representatives, tolerance, simplify, reach: report.largestMove + least / 32 };
  const faults = [pointFaults, separationFaults, chainFaults, moveFaults, sideFaults].flatMap((check) => {
    const [first] = check(cleaning);
    return first ?? [];
  });
  if (report.largestMove > 2 * tolerance + simplify) {
    faults.push(`moved-far: ${report.largestMove / tolerance} tolerances`);
  }
  return faults;
}

function viewOf(graph: PlanarGraph): View {
  const points = positionsOf(graph.points);
  const lines = positionsOf(graph.segments).map(([a, b]): Line => [points[a], points[b]]);
  const areas = [...graph.domain.outlines, ...graph.domain.regions];
  return { graph, points, lines, rings: areas.flatMap((area) => ('rings' in area ? area.rings : [])) };
}

function* pointFaults({ before, after, representatives, simplify, reach }: Cleaning): Generator<string> {
  if (representatives.length !== after.points.length) yield 'representatives: not one per point';
  const isOnSegment = new Set(Array.from(before.graph.segments));
  for (const [point, place] of before.points.entries()) {
    const vertex = representatives[point];
    if (distance(place, after.points[point]) > 0) yield `point-moved: point ${point}`;
    if (vertex < 0) {
      if (simplify === 0 || !isOnSegment.has(point)) yield `point-lost: point ${point}`;
      continue;
    }
    if (representatives[vertex] !== vertex) yield `representatives: ${vertex} does not stand for itself`;
    if (distance(place, after.points[vertex]) > reach) yield `understated-move: point ${point}`;
    if (before.graph.pointMarkers?.[point] && !after.graph.pointMarkers?.[vertex]) yield `marker-lost: point ${point}`;
  }
  for (const end of Array.from(after.graph.segments)) {
    if (representatives[end] !== end) yield `representatives: a segment ends at the unused point ${end}`;
  }
}

function* separationFaults({ after, representatives, tolerance }: Cleaning): Generator<string> {
  const vertices = after.points.filter((_, point) => representatives[point] === point);
  for (const [i, vertex] of vertices.entries()) {
    for (let j = 0; j < i; j++) if (distance(vertex, vertices[j]) < tolerance / 2) yield `near-vertex: at ${vertex}`;
    for (const line of after.lines) {
      if (!line.includes(vertex) && isNear(line, vertex, tolerance / 2)) yield `near-segment: at ${vertex}`;
    }
  }
  for (const [i, [a, b]] of after.lines.entries()) {
    for (let j = 0; j < i; j++) {
      const [c, d] = after.lines[j];
      const isParted = (p: Point, q: Point, r: Point, s: Point): boolean =>
        Math.sign(turn(p, q, r)) * Math.sign(turn(p, q, s)) < 0;
      if (isParted(a, b, c, d) && isParted(c, d, a, b)) yield `crossing: segments ${j} and ${i}`;
    }
  }
}

/** Rings are closed, and each piece has the marker and the role of its source. */
function* chainFaults({ before, after }: Cleaning): Generator<string> {
  const { segmentSources = [], segmentMarkers, looseSegments } = after.graph;
  for (const [piece, source] of segmentSources.entries()) {
    if (segmentMarkers?.[piece] !== before.graph.segmentMarkers?.[source]) yield `segment-marker: segment ${piece}`;
    if (piece < looseSegments !== source < before.graph.looseSegments) yield `loose-segments: segment ${piece}`;
  }
  if (segmentSources.length !== after.lines.length) yield 'segment-sources: not one per segment';
  if (before.rings.length !== after.rings.length) return yield 'ring-lost: their number differs';
  for (const [ring, [start, end]] of after.rings.entries()) {
    for (let piece = start; piece < end; piece++) {
      if (after.lines[piece][1] !== after.lines[piece + 1 < end ? piece + 1 : start][0]) {
        yield `open-ring: ring ${ring}`;
      }
      const [first, last] = before.rings[ring];
      if (segmentSources[piece] < first || segmentSources[piece] >= last) yield `foreign-piece: ring ${ring}`;
    }
  }
}

/** Each ring, and the loose segments together, stay near what they were, both ways. Unsimplified, each segment does. */
function* moveFaults({ before, after, representatives, simplify, reach }: Cleaning): Generator<string> {
  const sources = Array.from(after.graph.segmentSources ?? []);
  const groups: SegmentRange[] =
    simplify > 0 ? [[0, before.graph.looseSegments], ...before.rings] : before.lines.map((_, s) => [s, s + 1]);
  const strays = (lines: Line[], from: Line[]): boolean =>
    lines.some((line) => SAMPLES.some((share) => !from.some((other) => isNear(other, pointAlong(line, share), reach))));
  for (const [start, end] of groups) {
    const given = before.lines.slice(start, end);
    const pieces = after.lines.filter((_, piece) => sources[piece] >= start && sources[piece] < end);
    if (strays(pieces, given)) yield `understated-move: the pieces of segments ${start} to ${end}`;
    // What has shrunk to a point is found at its representative, unless that has gone into a shortcut.
    const ends = times(end - start, (k) => representatives[before.graph.segments[2 * (start + k)]]);
    const dots = ends.filter((end) => end >= 0).map((end): Line => [after.points[end], after.points[end]]);
    const remains = start === 0 || pieces.length === 0 ? (simplify > 0 ? after.lines : pieces) : pieces;
    if (strays(given, remains.concat(dots))) yield `part-lost: of segments ${start} to ${end}`;
  }
}

/** Away from a ring, its winding number is as it was. At a hole point, it is so however near. */
function* sideFaults({ before, after, reach }: Cleaning): Generator<string> {
  const [xs, ys] = [0, 1].map((axis) => before.points.map((point) => point[axis]));
  const between = (values: number[], k: number): number =>
    Math.min(...values) + ((k + 0.5) / PROBES) * (Math.max(...values) - Math.min(...values));
  const probes = times(PROBES * PROBES, (i) => [between(xs, i % PROBES), between(ys, Math.floor(i / PROBES))]);
  const [holes, holesAfter] = [before, after].map(({ graph }) => positionsOf(graph.domain.holes));
  const isWarned = after.graph.warnings.some(({ code }) => code === 'hole-changed-sides');
  if (!isWarned && `${holes}` !== `${holesAfter}`) yield 'hole-changed: with no warning';
  for (const [ring, range] of before.rings.entries()) {
    const [given, pieces] = [before.lines.slice(...range), after.lines.slice(...after.rings[ring])];
    for (const probe of probes) {
      const isClear = given.every((line) => distanceToLine(line, probe) > reach);
      if (isClear && windingNumber(given, probe) !== windingNumber(pieces, probe)) {
        yield `changed-sides: ${probe}, ring ${ring}`;
      }
    }
    for (const [hole, place] of holes.length === holesAfter.length ? holes.entries() : []) {
      if (given.some((line) => liesExactlyOn(line, place))) continue;
      if (windingNumber(given, place) !== windingNumber(pieces, holesAfter[hole])) {
        yield `hole-changed-sides: hole ${hole}`;
      }
    }
  }
}
