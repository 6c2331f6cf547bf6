// Triangle ends the whole process when it runs out of precision, so its risky runs get a process each.

import { coastline } from '@meshwright/test-support/shapes';
import { triangleInput } from '../inputs.js';
import { loadTriangle } from '../triangle-wasm.js';

export interface TriangleRun {
  outline: Parameters<typeof coastline>;
  switches: string;
}

export interface TriangleSize {
  addedPoints: number;
  triangles: number;
}

const { outline, switches }: TriangleRun = JSON.parse(process.argv[2]);
const input = triangleInput(coastline(...outline));
const { pointlist, trianglelist } = (await loadTriangle())(switches, input);
const addedPoints = (pointlist.length - input.pointlist.length) / 2;
const result: TriangleSize = { addedPoints, triangles: trianglelist.length / 3 };
console.log(JSON.stringify(result));
