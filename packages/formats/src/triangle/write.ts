import type { Mesh, MeshLike, Names, PointList, PolygonRegion, Region } from '@meshwright/mesh-data';
import { checkKeys, checkList, checkOption, isList, refuse } from '@meshwright/mesh-data/internal';
import { meshToWrite } from '../mesh-to-write.js';
import { checkOptionNames, WRITE_OPTIONS } from '../options.js';
import { elementsOf, type Elements, type OrderOptions } from '../solvers/elements.js';
import { oneLine } from '../text/encode.js';
import { optionError } from '../text/messages.js';
import { holePoints } from '../topology/hole-points.js';
import { labelRegions } from '../topology/label-regions.js';
import { writeEleTable } from './ele.js';
import { writeNodeTable } from './node.js';
import { writePolyTable } from './poly.js';

export interface TriangleWriteOptions extends OrderOptions {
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
  checkOptionNames(options, [...new Set([...WRITE_OPTIONS.poly, ...WRITE_OPTIONS.ele])]);
  const checked = meshToWrite(mesh);
  const elements = elementsOf(checked, options);
  const firstNumber = firstNumberOf(options);
  return {
    node: writeNodeTable(elements, firstNumber),
    ele: eleOf(elements, firstNumber),
    poly: polyOf(checked, options, false),
  };
}

/** Triangle's .node file: the points, their attributes and their markers. */
export function writeNode(
  mesh: Mesh | MeshLike,
  options: Pick<TriangleWriteOptions, 'firstNumber' | 'order' | 'onWarning'> = {},
): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.node);
  return writeNodeTable(elementsOf(meshToWrite(mesh), options), firstNumberOf(options));
}

/** Triangle's .ele file. The labels are its attribute column, unless all are 0. */
export function writeEle(
  mesh: Mesh | MeshLike,
  options: Pick<TriangleWriteOptions, 'firstNumber' | 'order' | 'onWarning'> = {},
): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.ele);
  return eleOf(elementsOf(meshToWrite(mesh), options), firstNumberOf(options));
}

/** A .poly file that stands alone: the points, the segments, and the holes and regions. */
export function writePoly(
  mesh: Mesh | MeshLike,
  options: Omit<TriangleWriteOptions, keyof OrderOptions> = {},
): Iterable<string> {
  checkOptionNames(options, WRITE_OPTIONS.poly);
  return polyOf(meshToWrite(mesh), options, true);
}

function eleOf({ triangles, midsides, labels, labelNames }: Elements, firstNumber: number): Iterable<string> {
  const attributes = labels.every((label) => Object.is(label, 0)) ? [] : labels;
  return withNames(writeEleTable({ triangles, midpoints: midsides, attributes }, firstNumber), 'label', labelNames);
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
  const poly = { nodes: mesh, hasOwnVertices, segments, segmentMarkers, holes, regions };
  return withNames(writePolyTable(poly, firstNumberOf(options)), 'marker', mesh.markerNames);
}

/** As comments at the end, where even the simplest readers have stopped. */
function* withNames(table: Iterable<string>, kind: string, names: Names = {}): Generator<string> {
  yield* table;
  for (const [value, name] of Object.entries(names)) yield `# ${kind} ${value}: ${oneLine(name)}\n`;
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
