import type { Mesh, MeshLike, PointList, PolygonRegion, Region } from '@meshwright/mesh-data';
import { checkKeys, checkList, checkOption, isList, refuse } from '@meshwright/mesh-data/internal';
import { meshToWrite } from '../mesh-to-write.js';
import { checkOptionNames, WRITE_OPTIONS } from '../options.js';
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
  regions?: readonly (Region | PolygonRegion)[];
}

/** The three files that Triangle writes for a mesh. The .poly file leaves the vertices to the .node file. */
export function writeTriangleFiles(
  mesh: Mesh | MeshLike,
  options: TriangleWriteOptions = {},
): Record<'node' | 'ele' | 'poly', Iterable<string>> {
  checkOptionNames(options, WRITE_OPTIONS.poly);
  const checked = meshToWrite(mesh);
  const firstNumber = firstNumberOf(options);
  return {
    node: writeNodeTable(checked, firstNumber),
    ele: eleOf(checked, firstNumber),
    poly: polyOf(checked, options, false),
  };
}

/** Triangle's .node file: the points, their attributes and their markers. */
export function writeNode(
  mesh: Mesh | MeshLike,
  options: Pick<TriangleWriteOptions, 'firstNumber'> = {},
): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.node);
  return writeNodeTable(meshToWrite(mesh), firstNumberOf(options));
}

/** Triangle's .ele file. The labels are its attribute column, unless all are 0. */
export function writeEle(
  mesh: Mesh | MeshLike,
  options: Pick<TriangleWriteOptions, 'firstNumber'> = {},
): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.ele);
  return eleOf(meshToWrite(mesh), firstNumberOf(options));
}

/** A .poly file that stands alone: the points, the segments, and the holes and regions. */
export function writePoly(mesh: Mesh | MeshLike, options: TriangleWriteOptions = {}): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.poly);
  return polyOf(meshToWrite(mesh), options, true);
}

function eleOf({ triangles, labels }: Mesh, firstNumber: number): Iterable<string> {
  const attributes = labels.every((label) => Object.is(label, 0)) ? [] : labels;
  return writeEleTable({ triangles, attributes }, firstNumber);
}

function polyOf(mesh: Mesh, options: TriangleWriteOptions, hasOwnVertices: boolean): Iterable<string> {
  checkHolesAndRegions(options);
  const { segments, segmentMarkers } = mesh;
  // Without segments there is nothing to stop a hole or a region from spreading.
  const holes = options.holes ?? (segments.length > 0 ? holePoints(mesh) : []);
  // A .poly file has no regions by polygon, but their borders are segments by now.
  const given = options.regions?.every((region): region is Region => region.point !== undefined)
    ? options.regions
    : undefined;
  const regions = given ?? (segments.length > 0 ? labelRegions(mesh) : []);
  return writePolyTable(
    { nodes: mesh, hasOwnVertices, segments, segmentMarkers, holes, regions },
    firstNumberOf(options),
  );
}

function checkHolesAndRegions({ holes = [], regions = [] }: TriangleWriteOptions): void {
  const checkPoint = (point: unknown, name: string): void => {
    if (isList(point) && Number.isFinite(point[0]) && Number.isFinite(point[1])) return;
    refuse('invalid-option', name, point, 'a finite x and y');
  };
  checkList(holes, 'holes');
  const isNested = typeof holes[0] === 'object';
  for (let i = 0; i < holes.length; i += isNested ? 1 : 2) {
    checkPoint(isNested ? holes[i] : [holes[i], holes[i + 1]], `The point at holes[${i}]`);
  }
  checkList(regions, 'regions');
  for (let i = 0; i < regions.length; i++) {
    if (regions[i]?.point === undefined && 'polygon' in Object(regions[i])) continue;
    checkKeys(regions[i], `regions[${i}]`, ['point', 'label', 'maxArea'], 'field');
    const { point, label, maxArea } = regions[i];
    checkPoint(point, `regions[${i}].point`);
    checkOption(`regions[${i}].label`, label, Number.isFinite(label), 'a finite number');
    checkOption(`regions[${i}].maxArea`, maxArea, Number.isFinite(maxArea) || maxArea === Infinity, 'a number');
  }
}

function firstNumberOf({ firstNumber = 1 }: TriangleWriteOptions): number {
  if (firstNumber !== 0 && firstNumber !== 1) throw optionError('firstNumber', '0 or 1', firstNumber);
  return firstNumber;
}
