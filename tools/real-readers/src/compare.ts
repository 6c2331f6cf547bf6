// Each comparison throws unless what a program has read is exactly the mesh.

import { deepStrictEqual } from 'node:assert/strict';
import { type Mesh, sixNodeMesh } from 'meshwright';
import type { MeshioMesh } from './programs.js';

export function sameSurface(found: MeshioMesh, mesh: Mesh, heights?: number[]): void {
  deepStrictEqual(
    found.points,
    rowsOf(mesh.points, 2).map(([x, y], point) => [x, y, heights?.[point] ?? 0]),
  );
  const triangles = found.blocks.filter(({ type }) => type === 'triangle').flatMap(({ cells }) => cells);
  deepStrictEqual(triangles, rowsOf(mesh.triangles, 3));
}

export function sameSixNodes(found: MeshioMesh, mesh: Mesh): void {
  const { points, elements } = sixNodeMesh(mesh);
  const cells = found.blocks.filter(({ type }) => type === 'triangle6').flatMap((block) => block.cells);
  deepStrictEqual(
    cells.map((cell) => String(cell.map((node) => found.points[node].slice(0, 2)))).sort(),
    rowsOf(elements, 6)
      .map(([a, b, c, bc, ca, ab]) => String([a, b, c, ab, bc, ca].map((node) => xy({ points }, node))))
      .sort(),
  );
}

export function sameAttributes({ pointData }: MeshioMesh, mesh: Mesh): void {
  for (let i = 0; i < attributeCount(mesh); i++) deepStrictEqual(pointData[`attribute_${i}`], attribute(mesh, i));
}

/** Compares each element's group and coordinates, since Gmsh renumbers both points and elements. */
export function sameGroups(found: MeshioMesh, mesh: Mesh): void {
  const names = new Map(Object.entries(found.groups).map(([name, [tag, dimension]]) => [`${dimension} ${tag}`, name]));
  const actual = found.blocks.flatMap(({ cells, data }) =>
    cells.map((cell, i) => {
      const name = names.get(`${cell.length - 1} ${data['gmsh:physical'][i]}`);
      return `${name} ${cell.map((point) => found.points[point].slice(0, 2))}`;
    }),
  );
  const element = (name: string, cell: number[]): string => `${name} ${cell.map((point) => xy(mesh, point))}`;
  const markerName = (marker: number): string => mesh.markerNames?.[marker] ?? `marker_${marker}`;
  const expected = [
    ...[...mesh.pointMarkers].flatMap((marker, point) =>
      marker === 0 ? [] : element(`point_${markerName(marker)}`, [point]),
    ),
    ...rowsOf(mesh.segments, 2).flatMap((cell, i) =>
      mesh.segmentMarkers[i] === 0 ? [] : element(markerName(mesh.segmentMarkers[i]), cell),
    ),
    ...rowsOf(mesh.triangles, 3).map((cell, i) =>
      element(mesh.labelNames?.[mesh.labels[i]] ?? `label_${mesh.labels[i]}`, cell),
    ),
  ];
  deepStrictEqual(actual.sort(), expected.sort());
}

export function xy({ points }: Pick<Mesh, 'points'>, point: number): number[] {
  return [points[2 * point], points[2 * point + 1]];
}

function attributeCount({ points, attributes }: Mesh): number {
  return attributes.length / (points.length / 2);
}

export function attribute(mesh: Mesh, index: number): number[] | undefined {
  const width = attributeCount(mesh);
  return index < width ? rowsOf(mesh.attributes, width).map((row) => row[index]) : undefined;
}

export function rowsOf(values: Float64Array | Uint32Array, width: number): number[][] {
  return Array.from({ length: values.length / width }, (_, row) => [
    ...values.subarray(row * width, (row + 1) * width),
  ]);
}
