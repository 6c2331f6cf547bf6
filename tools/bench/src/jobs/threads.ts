import { coastline, square } from '@meshwright/test-support/shapes';
import { mesh, statistics } from 'meshwright';
import { meshInParallel } from 'meshwright/parallel';

export interface ThreadsJob {
  domain: 'square' | 'Sweden';
  bound: 'maxArea' | 'size';
  triangles: number;
  /** With 1, it calls `mesh`. */
  threads: number;
}

export interface ThreadsResult {
  triangles: number;
  time: number;
}

/** A triangle's mean area, in area limits and in squared sizes. */
const MEAN_AREA = { maxArea: 0.655, size: 0.433 };

const { domain, bound, triangles, threads }: ThreadsJob = JSON.parse(process.argv[2]);
const input = { rings: [domain === 'square' ? square() : coastline(domain)] };
const limit = statistics(mesh(input)).area / triangles / MEAN_AREA[bound];
const options = bound === 'size' ? { size: Math.sqrt(limit) } : { minAngle: 30, maxArea: limit };

const start = performance.now();
const made = threads === 1 ? mesh(input, options) : await meshInParallel(input, { ...options, threads });
const result: ThreadsResult = { triangles: made.triangles.length / 3, time: performance.now() - start };
console.log(JSON.stringify(result));
