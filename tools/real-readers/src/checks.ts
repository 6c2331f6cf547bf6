import { deepStrictEqual, match } from 'node:assert/strict';
import type { Mesh, WritableFormat } from 'meshwright';
import { readWithMeshio, run, type MeshioMesh } from './programs.js';

export interface Check {
  reader: string;
  format: WritableFormat;
  /** Throws unless the reader finds exactly this mesh in the file. */
  verify(file: string, mesh: Mesh): void;
}

export const CHECKS: Check[] = [
  { reader: 'gmsh', format: 'msh', verify: mshInGmsh },
  { reader: 'meshio', format: 'msh', verify: mshInMeshio },
  { reader: 'meshio', format: 'vtu', verify: vtuInMeshio },
  {
    reader: 'meshio',
    format: 'obj',
    verify: (file, mesh) => sameSurface(readWithMeshio(file), mesh, attribute(mesh, 0)),
  },
  { reader: 'meshio', format: 'off', verify: (file, mesh) => sameSurface(readWithMeshio(file), mesh) },
  { reader: 'ogrinfo', format: 'geojson', verify: geoJsonInGdal },
];

/** Gmsh saves what it understood, in binary so that no digit is lost. */
function mshInGmsh(file: string, mesh: Mesh): void {
  const saved = `${file}.saved.msh`;
  run('gmsh', [file, '-save', '-format', 'msh41', '-bin', '-o', saved]);
  sameGroups(readWithMeshio(saved), mesh);
}

function mshInMeshio(file: string, mesh: Mesh): void {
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
  // After the byte order, the type, the count of rings and the count of positions.
  const bytes = Buffer.from(hex, 'hex').subarray(13);
  return Array.from({ length: bytes.length / 8 }, (_, i) => bytes.readDoubleLE(8 * i));
}

function sameSurface(found: MeshioMesh, mesh: Mesh, heights?: number[]): void {
  deepStrictEqual(
    found.points,
    rowsOf(mesh.points, 2).map(([x, y], point) => [x, y, heights?.[point] ?? 0]),
  );
  const triangles = found.blocks.filter(({ type }) => type === 'triangle').flatMap(({ cells }) => cells);
  deepStrictEqual(triangles, rowsOf(mesh.triangles, 3));
}

function sameAttributes({ pointData }: MeshioMesh, mesh: Mesh): void {
  for (let i = 0; i < attributeCount(mesh); i++) deepStrictEqual(pointData[`attribute_${i}`], attribute(mesh, i));
}

/** Compares each element's group and coordinates, since Gmsh renumbers both points and elements. */
function sameGroups(found: MeshioMesh, mesh: Mesh): void {
  const names = new Map(Object.entries(found.groups).map(([name, [tag, dimension]]) => [`${dimension} ${tag}`, name]));
  const actual = found.blocks.flatMap(({ cells, data }) =>
    cells.map((cell, i) => {
      const name = names.get(`${cell.length - 1} ${data['gmsh:physical'][i]}`);
      return `${name} ${cell.map((point) => found.points[point].slice(0, 2))}`;
    }),
  );
  const element = (name: string, cell: number[]): string => `${name} ${cell.map((point) => xy(mesh, point))}`;
  const expected = [
    ...[...mesh.pointMarkers].flatMap((marker, point) =>
      marker === 0 ? [] : element(`point_marker_${marker}`, [point]),
    ),
    ...rowsOf(mesh.segments, 2).map((cell, i) => element(`marker_${mesh.segmentMarkers[i]}`, cell)),
    ...rowsOf(mesh.triangles, 3).map((cell, i) => element(`label_${mesh.labels[i]}`, cell)),
  ];
  deepStrictEqual(actual.sort(), expected.sort());
}

function xy({ points }: Mesh, point: number): number[] {
  return [points[2 * point], points[2 * point + 1]];
}

function attributeCount({ points, attributes }: Mesh): number {
  return attributes.length / (points.length / 2);
}

function attribute(mesh: Mesh, index: number): number[] | undefined {
  const width = attributeCount(mesh);
  return index < width ? rowsOf(mesh.attributes, width).map((row) => row[index]) : undefined;
}

function rowsOf(values: Float64Array | Uint32Array, width: number): number[][] {
  return Array.from({ length: values.length / width }, (_, row) => [
    ...values.subarray(row * width, (row + 1) * width),
  ]);
}
