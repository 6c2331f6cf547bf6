import { square } from '@meshwright/test-support/shapes';
import { mesh } from 'meshwright';

export interface LargeMesh {
  triangles: number;
  time: number;
  /** The most that the whole process ever held, Node's own share included. */
  peakBytes: number;
  /** What it held just before the call. */
  idleBytes: number;
}

const refineSquare = (maxArea: number): number =>
  mesh({ rings: [square()] }, { minAngle: 30, maxArea }).triangles.length / 3;

// These calls warm the code up, leaving little garbage, and the last tells which area bound gives the count asked for.
const SAMPLE_AREA = 2e-4;
for (let i = 0; i < 3; i++) refineSquare(SAMPLE_AREA);
const maxArea = (SAMPLE_AREA * refineSquare(SAMPLE_AREA)) / Number(process.argv[2]);

const idleBytes = process.memoryUsage.rss();
const start = performance.now();
const triangles = refineSquare(maxArea);
const time = performance.now() - start;
const result: LargeMesh = { triangles, time, idleBytes, peakBytes: 1024 * process.resourceUsage().maxRSS };
console.log(JSON.stringify(result));
