import { coastline } from '@meshwright/test-support/shapes';
import { meshInput, triangleInput } from '../inputs.js';
import { loadTriangle } from '../triangle-wasm.js';

export interface FirstCall {
  loadTime: number;
  callTime: number;
  triangles: number;
}

const input = triangleInput(coastline('United Kingdom'));
const start = performance.now();
const call = await load(JSON.parse(process.argv[2]));
const loaded = performance.now();
const triangles = call().length / 3;
const result: FirstCall = { loadTime: loaded - start, callTime: performance.now() - loaded, triangles };
console.log(JSON.stringify(result));

async function load(library: string): Promise<() => ArrayLike<number>> {
  if (library === 'triangle-wasm') {
    const triangulate = await loadTriangle();
    return () => triangulate('q30', input).trianglelist;
  }
  const { mesh } = await import('meshwright');
  return () => mesh(meshInput(input), { minAngle: 30 }).triangles;
}
