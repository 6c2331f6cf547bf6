import type { Mesh, MeshInput, MeshWarning, Region } from '@meshwright/mesh-data';
import { checkOption, refuse } from '@meshwright/mesh-data/internal';
import { checkedFileName, READ_OPTIONS } from '../options.js';
import type { FileContent, FileReadOptions, ParsedInput, ParsedMesh } from '../parsed-file.js';
import { fileError, fileWarning } from '../text/messages.js';
import { assembleMesh } from '../topology/assemble-mesh.js';
import { readEleTable, type EleTable } from './ele.js';
import { readNodeTable, type NodeTable } from './node.js';
import { readPolyTable, type PolyTable } from './poly.js';

export interface TriangleReadOptions extends FileReadOptions {
  /** Finds the file beside this one that has the given extension. Called only for files that are needed. */
  companion?: (extension: 'node' | 'poly') => { fileName: string; content: FileContent } | undefined;
}

/** Each region of a .poly file has a point. */
export interface ParsedPoly extends ParsedInput {
  input: Omit<MeshInput, 'regions'> & { regions?: readonly Region[] };
}

/** Reads Triangle's .node file: points, with any attributes and markers. */
export function readNode(content: FileContent, options: FileReadOptions = {}): ParsedInput {
  const nodes = readNodeTable(content, checkedFileName(options, READ_OPTIONS.node));
  const { firstNumber, warnings } = nodes;
  return { kind: 'input', input: pointsOf(nodes), options: {}, firstNumber, warnings };
}

/** Reads Triangle's .poly file, and the .node file beside it if that holds the vertices. */
export function readPoly(content: FileContent, options: TriangleReadOptions = {}): ParsedPoly {
  const fileName = checkedFileName(options, READ_OPTIONS.poly);
  checkCompanion(options);
  const poly = readPolyTable(content, fileName, () => readNodesBeside(options));
  const { nodes, segments, segmentMarkers, holes, regions, warnings } = poly;
  const input = { ...pointsOf(nodes), segments, ...(segmentMarkers && { segmentMarkers }), holes, regions };
  return { kind: 'input', input, options: {}, firstNumber: nodes.firstNumber, warnings };
}

/** Reads Triangle's .ele file as a finished mesh, with the .node file beside it and the .poly file if there is one. */
export function readEle(content: FileContent, options: TriangleReadOptions = {}): ParsedMesh {
  const fileName = checkedFileName(options, READ_OPTIONS.ele);
  checkCompanion(options);
  const nodesBeside = readNodesBeside(options);
  const polyFile = fileBeside(options, 'poly');
  const poly = polyFile && readPolyTable(polyFile.content, polyFile.fileName, () => nodesBeside);
  const nodes = nodesBeside ?? poly?.nodes;
  if (!nodes) throw fileError(fileName, undefined, 'an .ele file needs the .node file beside it, but there is none.');
  const ele = readEleTable(content, fileName, nodes);
  return {
    kind: 'mesh',
    mesh: meshFromTables(nodes, ele, poly),
    ...(poly && { holes: poly.holes, regions: poly.regions }),
    firstNumber: nodes.firstNumber,
    warnings: [...new Set([...nodes.warnings, ...(poly?.warnings ?? []), ...ele.warnings, ...lossesOf(ele)])],
  };
}

/** Triangles keep their order, and are labelled by their first attribute. */
export function meshFromTables(nodes: NodeTable, ele: EleTable, poly?: PolyTable): Mesh {
  const { points, attributes, pointMarkers } = nodes;
  const { triangles, attributeCount } = ele;
  const labels = new Float64Array(triangles.length / 3);
  if (attributeCount > 0) {
    labels.forEach((_, triangle) => (labels[triangle] = ele.attributes[triangle * attributeCount]));
  }
  if (poly?.hasOwnVertices && !poly.nodes.points.every((value, i) => value === points[i])) {
    throw fileError(poly.fileName, undefined, `its vertices are not those of the mesh in ${ele.fileName}.`);
  }
  return assembleMesh(
    {
      points,
      attributes,
      pointMarkers,
      triangles,
      labels,
      segments: poly?.segments,
      segmentMarkers: poly?.segmentMarkers,
    },
    {
      triangleName: (triangle) => `the triangle on line ${ele.lines[triangle]}`,
      triangleError: (triangle, cause) => fileError(ele.fileName, ele.lines[triangle], `the triangle ${cause}`),
      segmentError: (segment, cause) =>
        fileError(
          poly?.fileName ?? ele.fileName,
          poly?.lines[segment],
          `the segment ${cause} It must belong to the mesh in ${ele.fileName}.`,
        ),
    },
  );
}

function checkCompanion({ companion }: TriangleReadOptions): void {
  checkOption('companion', companion, typeof companion === 'function', 'a function from an extension to a file');
}

function fileBeside(
  { companion }: TriangleReadOptions,
  extension: 'node' | 'poly',
): { fileName: string; content: FileContent } | undefined {
  const file = companion?.(extension) ?? undefined;
  if (file === undefined || (typeof file.fileName === 'string' && file.content !== undefined)) return file;
  refuse('invalid-option', `The result of companion("${extension}")`, file, '{ fileName, content } or undefined');
}

function readNodesBeside(options: TriangleReadOptions): NodeTable | undefined {
  const file = fileBeside(options, 'node');
  return file && readNodeTable(file.content, file.fileName);
}

function pointsOf({ points, attributes, pointMarkers }: NodeTable): MeshInput {
  return { points, ...(attributes.length > 0 && { attributes }), ...(pointMarkers && { pointMarkers }) };
}

/** What an .ele file can hold and a Mesh cannot. */
function lossesOf({ fileName, midpoints, attributeCount }: EleTable): MeshWarning[] {
  const warnings: MeshWarning[] = [];
  if (midpoints) {
    const cause = 'kept the corners of the six-node triangles. Their midpoints stay, as unused points.';
    warnings.push(fileWarning('six-node-triangles', fileName, undefined, cause));
  }
  if (attributeCount > 1) {
    const cause = `kept the first of ${attributeCount} triangle attributes, as the label.`;
    warnings.push(fileWarning('extra-triangle-attributes', fileName, undefined, cause));
  }
  return warnings;
}
