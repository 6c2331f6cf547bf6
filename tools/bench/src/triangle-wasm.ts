// Triangle 1.6 as WebAssembly. It is not free for commercial use, so only this benchmark depends on it.

import { createRequire } from 'node:module';

export interface TriangleInput {
  pointlist: Float64Array;
  segmentlist: Int32Array;
}

interface TriangleOutput extends TriangleInput {
  trianglelist: Int32Array;
}

interface TriangleModule {
  init(path: string): Promise<void>;
  makeIO(data?: TriangleInput): TriangleOutput;
  freeIO(io: TriangleOutput, all?: boolean): void;
  triangulate(switches: string, input: TriangleOutput, output: TriangleOutput): void;
}

export type Triangulate = (switches: string, input: TriangleInput) => TriangleOutput;

/** Its heap is fixed at 16 MB, which is enough for about 80,000 triangles. */
export async function loadTriangle(): Promise<Triangulate> {
  const require = createRequire(import.meta.url);
  const triangle: TriangleModule = require('triangle-wasm');
  // Where there is a `fetch`, it would be asked for the file.
  Reflect.deleteProperty(globalThis, 'fetch');
  await triangle.init(require.resolve('triangle-wasm/triangle.out.wasm'));

  return (switches, data) => {
    const input = triangle.makeIO(data);
    const output = triangle.makeIO();
    triangle.triangulate(`pzQ${switches}`, input, output);
    // The lists are views of the heap, and are gone once freed.
    const copy = {
      pointlist: output.pointlist.slice(),
      segmentlist: output.segmentlist.slice(),
      trianglelist: output.trianglelist.slice(),
    };
    triangle.freeIO(input, true);
    triangle.freeIO(output);
    return copy;
  };
}
