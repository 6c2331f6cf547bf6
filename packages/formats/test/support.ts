import { joinChunks, readEle, writeTriangleFiles } from '@meshwright/formats';
import { MeshError } from '@meshwright/mesh-data';
// By path, because the facade depends on this package, and a dependency back would be a cycle.
import { fromMesh, mesh, refineMesh } from '../../meshwright/dist/index.js';
import { expect } from 'vitest';

export { fromMesh, mesh, refineMesh };

export const box = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
];

/** Two labelled areas, a hole, markers, two attributes, and numbers that are easily damaged. */
export function plate() {
  return mesh(
    {
      points: [-0, 0, 3, 0, 6.1, 0, 6.1, 1 / 3 + 3, 3, 3, 0, 3, ...box(1, 1, 1).flat()],
      attributes: [-0, 1e21, 0.1 + 0.2, 5e-324, ...Array.from({ length: 16 }, (_, i) => Math.sqrt(i) - 2)],
      pointMarkers: [7, 0, 0, -3, 0, 0, 0, 0, 0, 0],
      segments: [0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0, 1, 4, 6, 7, 7, 8, 8, 9, 9, 6],
      segmentMarkers: [5, 5, -2, 0, 0, 0, 0, 9, 9, 9, 9],
      holes: [1.5, 1.5],
      regions: [
        { point: [0.5, 0.5], label: -1.5 },
        { point: [5, 1], label: 2 },
      ],
    },
    { minAngle: 25, maxArea: 0.5 },
  );
}

/** Stands in for the files beside the one that is read. */
export const beside = (files) => (extension) =>
  extension in files ? { fileName: `m.${extension}`, content: files[extension] } : undefined;

export const readSet = ({ ele, ...files }) => readEle(ele, { fileName: 'm.ele', companion: beside(files) });

export const writeSet = (source, options?) =>
  Object.fromEntries(
    Object.entries(writeTriangleFiles(source, options)).map(([name, chunks]) => [name, joinChunks(chunks)]),
  );

export function failure(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(MeshError);
    return error;
  }
  throw new Error('Expected a MeshError, but nothing was thrown.');
}

export function areaByLabel({ points, triangles, labels }) {
  const areas = {};
  labels.forEach((label, t) => {
    const [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2].map((i) => points.subarray(2 * triangles[3 * t + i]));
    areas[label] = (areas[label] ?? 0) + ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
  });
  return Object.fromEntries(Object.entries(areas).map(([label, area]) => [label, Number(area.toFixed(9))]));
}
