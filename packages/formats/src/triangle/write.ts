import type { Mesh, PointList, Region } from '@meshwright/triangle-edge';
import { optionError } from '../text/messages.js';
import { holePoints } from '../topology/hole-points.js';
import { labelRegions } from '../topology/label-regions.js';
import { writeEleTable } from './ele.js';
import { writeNodeTable } from './node.js';
import { writePolyTable } from './poly.js';

export interface TriangleWriteOptions {
  /** The number of the first item in each file. Default: 1. */
  firstNumber?: 0 | 1;
  /** The input's holes, for the .poly file. Default: a point in each hole of the mesh. */
  holes?: PointList;
  /** The input's regions, for the .poly file. Default: one for each labelled area of the mesh. */
  regions?: readonly Region[];
}

/** The three files that Triangle writes for a mesh. The .poly file leaves the vertices to the .node file. */
export function writeTriangleFiles(
  mesh: Mesh,
  options: TriangleWriteOptions = {},
): Record<'node' | 'ele' | 'poly', Iterable<string>> {
  return { node: writeNode(mesh, options), ele: writeEle(mesh, options), poly: polyOf(mesh, options, false) };
}

/** Triangle's .node file: the points, their attributes and their markers. */
export function writeNode(mesh: Mesh, options: Pick<TriangleWriteOptions, 'firstNumber'> = {}): Iterable<string> {
  return writeNodeTable(mesh, firstNumberOf(options));
}

/** Triangle's .ele file. The labels are its attribute column, unless all are 0. */
export function writeEle(mesh: Mesh, options: Pick<TriangleWriteOptions, 'firstNumber'> = {}): Iterable<string> {
  const { triangles, labels } = mesh;
  const attributes = labels.every((label) => Object.is(label, 0)) ? [] : labels;
  return writeEleTable({ triangles, attributes }, firstNumberOf(options));
}

/** A .poly file that stands alone: the points, the segments, and the holes and regions. */
export function writePoly(mesh: Mesh, options: TriangleWriteOptions = {}): Iterable<string> {
  return polyOf(mesh, options, true);
}

function polyOf(mesh: Mesh, options: TriangleWriteOptions, hasOwnVertices: boolean): Iterable<string> {
  const { segments, segmentMarkers } = mesh;
  // Without segments there is nothing to stop a hole or a region from spreading.
  const holes = options.holes ?? (segments.length > 0 ? holePoints(mesh) : []);
  const regions = options.regions ?? (segments.length > 0 ? labelRegions(mesh) : []);
  return writePolyTable(
    { nodes: mesh, hasOwnVertices, segments, segmentMarkers, holes, regions },
    firstNumberOf(options),
  );
}

function firstNumberOf({ firstNumber = 1 }: TriangleWriteOptions): number {
  if (firstNumber !== 0 && firstNumber !== 1) throw optionError('firstNumber', '0 or 1', firstNumber);
  return firstNumber;
}
