// A side is an edge as one triangle sees it: side 3t + i lies opposite corner i of triangle t, and runs
// counterclockwise. So `neighbors[side]` is the triangle across it.

export function triangleOf(side: number): number {
  return Math.floor(side / 3);
}

export function nextSide(side: number): number {
  return side % 3 === 2 ? side - 2 : side + 1;
}

export function sideOrigin(triangles: Uint32Array, side: number): number {
  return triangles[nextSide(side)];
}

export function sideDestination(triangles: Uint32Array, side: number): number {
  return triangles[side % 3 === 0 ? side + 2 : side - 1];
}
