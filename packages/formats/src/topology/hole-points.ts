import type { Mesh } from '@meshwright/mesh-data';
import { endOf, startOf } from '@meshwright/mesh-data/internal';
import { createLocator } from '@meshwright/analysis';
import { orientation } from '@meshwright/predicates';

/** In edge lengths: short, so as not to step across the hole and what lies behind it. */
const FIRST_STEP = 2 ** -8;

/** A point in each hole of the mesh, as x and y. A hole too thin to hold a floating-point position gets none. */
export function holePoints(mesh: Mesh): number[] {
  const holes = boundaryLoops(mesh).filter((loop) => isClockwise(mesh, loop));
  if (holes.length === 0) return [];
  const locator = createLocator(mesh);
  return holes.flatMap((loop) => {
    const longest = loop.reduce((best, side) => (lengthOf(mesh, side) > lengthOf(mesh, best) ? side : best));
    const [ax, ay, bx, by] = endsOf(mesh, longest);
    for (let step = FIRST_STEP; step > Number.EPSILON; step /= 2) {
      const x = (ax + bx) / 2 + step * (by - ay);
      const y = (ay + by) / 2 - step * (bx - ax);
      if (orientation(ax, ay, bx, by, x, y) < 0 && locator.locate(x, y) < 0) return [x, y];
    }
    return [];
  });
}

/** The boundary sides, in loops that have the mesh on their left and one empty area on their right. */
function boundaryLoops(mesh: Mesh): number[][] {
  const { triangles, neighbors } = mesh;
  const leaving = new Map<number, number[]>();
  const unvisited = new Set<number>();
  for (let side = neighbors.indexOf(-1); side >= 0; side = neighbors.indexOf(-1, side + 1)) {
    const origin = startOf(triangles, side);
    leaving.set(origin, [...(leaving.get(origin) ?? []), side]);
    unvisited.add(side);
  }
  const loops: number[][] = [];
  for (const start of unvisited) {
    const loop: number[] = [];
    for (let side = start; unvisited.delete(side);) {
      loop.push(side);
      side = sharpestRightTurn(mesh, side, leaving.get(endOf(triangles, side)) ?? [start]);
    }
    loops.push(loop);
  }
  return loops;
}

/** Where holes touch at a point, this keeps a loop to its own hole. */
function sharpestRightTurn(mesh: Mesh, incoming: number, choices: number[]): number {
  const heading = (side: number): number => {
    const [ax, ay, bx, by] = endsOf(mesh, side);
    return Math.atan2(by - ay, bx - ax);
  };
  const turn = (side: number): number => (heading(side) - heading(incoming) + 3 * Math.PI) % (2 * Math.PI);
  return choices.reduce((best, side) => (turn(side) < turn(best) ? side : best));
}

function isClockwise(mesh: Mesh, loop: number[]): boolean {
  const [x, y] = endsOf(mesh, loop[0]);
  let doubledArea = 0;
  for (const side of loop) {
    const [ax, ay, bx, by] = endsOf(mesh, side);
    doubledArea += (ax - x) * (by - y) - (ay - y) * (bx - x);
  }
  return doubledArea < 0;
}

function lengthOf(mesh: Mesh, side: number): number {
  const [ax, ay, bx, by] = endsOf(mesh, side);
  return Math.hypot(bx - ax, by - ay);
}

function endsOf({ points, triangles }: Mesh, side: number): [ax: number, ay: number, bx: number, by: number] {
  const a = startOf(triangles, side);
  const b = endOf(triangles, side);
  return [points[2 * a], points[2 * a + 1], points[2 * b], points[2 * b + 1]];
}
