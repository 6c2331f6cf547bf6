import type { Mesh } from '@meshwright/mesh-data';

/** A mesh from its corners, with the neighbors found by comparing every pair of sides. */
export function handBuilt(points: number[], triangles: number[], segments: number[] = []) {
  const ends = (side: number) => [1, 2].map((step) => triangles[side - (side % 3) + ((side + step) % 3)]);
  const sides = new Map(triangles.map((_, side) => [ends(side).join(), Math.floor(side / 3)]));
  return {
    points: Float64Array.from(points),
    triangles: Uint32Array.from(triangles),
    neighbors: Int32Array.from(triangles, (_, side) => sides.get(ends(side).reverse().join()) ?? -1),
    segments: Uint32Array.from(segments),
  };
}

export const square = (segments: number[] = []) => handBuilt([0, 0, 1, 0, 1, 1, 0, 1], [0, 1, 2, 0, 2, 3], segments);

/** A kite cut along its long diagonal 0-2, which is not Delaunay. */
export const kite = (segments: number[] = []) => handBuilt([0, 0, 4, -1, 8, 0, 4, 1], [0, 1, 2, 0, 2, 3], segments);

/** Two triangles in each cell between these lines, unless the cell is left out. */
export function grid(xs: number[], ys: number[], keep: (column: number, row: number) => boolean = () => true) {
  const triangles: number[] = [];
  for (let row = 0; row + 1 < ys.length; row++) {
    for (let column = 0; column + 1 < xs.length; column++) {
      const low = row * xs.length + column;
      const high = low + xs.length;
      if (keep(column, row)) triangles.push(low, low + 1, high + 1, low, high + 1, high);
    }
  }
  return handBuilt(
    ys.flatMap((y) => xs.flatMap((x) => [x, y])),
    triangles,
  );
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);

export const rows = (values: ArrayLike<number>, width: number) =>
  range(values.length / width).map((row) => range(width).map((column) => values[row * width + column]));

/** Two linear functions of position. */
export const plane = (x: number, y: number) => [2 * x - 3 * y + 1, x + y];

export const withPlane = <T extends Pick<Mesh, 'points'>>(mesh: T) => ({
  ...mesh,
  attributes: Float64Array.from(rows(mesh.points, 2).flatMap(([x, y]) => plane(x, y))),
});
