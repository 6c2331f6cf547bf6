import { deepStrictEqual, match } from 'node:assert/strict';
import { dropUnusedPoints, type AnyFormatWriteOptions, type Mesh, type WritableFormat } from 'meshwright';
import { attribute, rowsOf, sameAttributes, sameGroups, sameSixNodes, sameSurface, xy } from './compare.js';
import { readWithMeshio, readWithQgis, run, type MeshioMesh } from './programs.js';

export interface Check {
  reader: string;
  format: WritableFormat;
  options?: AnyFormatWriteOptions;
  /** Throws unless the reader finds exactly this mesh in the file. */
  verify(file: string, mesh: Mesh): void;
}

/** The byte order, the type, the count of rings and the count of positions. */
const WKB_HEADER_BYTES = 13;

export const CHECKS: Check[] = [
  { reader: 'gmsh', format: 'msh', verify: mshInGmsh },
  {
    reader: 'gmsh',
    format: 'msh',
    options: { order: 2, uniqueTags: true },
    verify: (file, mesh) => sameSixNodes(savedByGmsh(file), mesh),
  },
  { reader: 'meshio', format: 'msh', verify: mshInMeshio },
  {
    reader: 'meshio',
    format: 'vtu',
    options: { order: 2 },
    verify: (file, mesh) => sameSixNodes(readWithMeshio(file), mesh),
  },
  { reader: 'meshio', format: 'vtu', verify: vtuInMeshio },
  { reader: 'meshio', format: 'obj', verify: objInMeshio },
  { reader: 'meshio', format: 'off', verify: (file, mesh) => sameSurface(readWithMeshio(file), mesh) },
  { reader: 'ogrinfo', format: 'geojson', verify: geoJsonInGdal },
  { reader: 'QGIS', format: '2dm', verify: smsInQgis },
];

function mshInGmsh(file: string, mesh: Mesh): void {
  sameGroups(savedByGmsh(file), dropUnusedPoints(mesh));
}

/** Gmsh saves what it understood, in binary so that no digit is lost. */
function savedByGmsh(file: string): MeshioMesh {
  const saved = `${file}.saved.msh`;
  run('gmsh', [file, '-save', '-format', 'msh41', '-bin', '-o', saved]);
  return readWithMeshio(saved);
}

function mshInMeshio(file: string, whole: Mesh): void {
  const mesh = dropUnusedPoints(whole);
  const found = readWithMeshio(file);
  sameSurface(found, mesh);
  sameGroups(found, mesh);
  sameAttributes(found, mesh);
}

function vtuInMeshio(file: string, mesh: Mesh): void {
  const found = readWithMeshio(file);
  sameSurface(found, mesh);
  sameAttributes(found, mesh);
  deepStrictEqual(found.blocks[0].data.label, [...mesh.labels]);
  deepStrictEqual(found.pointData.marker, [...mesh.pointMarkers]);
  for (const [label, name] of Object.entries(mesh.labelNames ?? {})) {
    deepStrictEqual(found.groups[`label:${name}`], [+label]);
  }
}

/** With names, the faces come label by label. */
function objInMeshio(file: string, mesh: Mesh): void {
  const order = [...mesh.labels.keys()].sort((a, b) => (mesh.labelNames ? mesh.labels[a] - mesh.labels[b] : 0));
  const corners = rowsOf(mesh.triangles, 3);
  const triangles = Uint32Array.from(order.flatMap((triangle) => corners[triangle]));
  sameSurface(readWithMeshio(file), { ...mesh, triangles }, attribute(mesh, 0));
}

function smsInQgis(file: string, whole: Mesh): void {
  const mesh = dropUnusedPoints(whole);
  const { points, faces, datasets } = readWithQgis(file);
  const heights = attribute(mesh, 0);
  deepStrictEqual(
    points,
    rowsOf(mesh.points, 2).map(([x, y], point) => [x, y, heights?.[point] ?? 0]),
  );
  deepStrictEqual(faces, rowsOf(mesh.triangles, 3));
  const pairs = new Set(datasets['Material ID'].map((material, triangle) => `${material} ${mesh.labels[triangle]}`));
  deepStrictEqual([pairs.size, new Set(datasets['Material ID']).size], Array(2).fill(new Set(mesh.labels).size));
}

function geoJsonInGdal(file: string, mesh: Mesh): void {
  const heights = attribute(mesh, 0);
  const summary = run('ogrinfo', ['-ro', '-al', '-so', file]);
  match(summary, new RegExp(`^Geometry: ${heights ? '3D ' : ''}Polygon\nFeature Count: ${mesh.labels.length}$`, 'm'));

  // Printed coordinates are rounded, so ask for the bytes of each polygon.
  const query = 'SELECT label, ST_IsValid(geometry) AS valid, Hex(ST_AsBinary(geometry)) AS wkb FROM mesh';
  const listing = run('ogrinfo', ['-ro', '-q', '-dialect', 'sqlite', '-sql', query, file]);
  const field = (name: string): string[] =>
    Array.from(listing.matchAll(new RegExp(`^ +${name} \\(\\w+\\) = (.*)$`, 'gm')), ([, value]) => value);
  deepStrictEqual(field('label').map(Number), [...mesh.labels]);
  deepStrictEqual(new Set(field('valid')), new Set(['1']));
  const position = (point: number): number[] => [...xy(mesh, point), ...(heights ? [heights[point]] : [])];
  const rings = rowsOf(mesh.triangles, 3).map(([a, b, c]) => [a, b, c, a].flatMap(position));
  deepStrictEqual(field('wkb').map(ringOfWkb), rings);
}

function ringOfWkb(hex: string): number[] {
  const bytes = Buffer.from(hex, 'hex').subarray(WKB_HEADER_BYTES);
  return Array.from({ length: bytes.length / 8 }, (_, i) => bytes.readDoubleLE(8 * i));
}
