import { createRequire } from 'node:module';
import {
  clusteredPoints,
  coastline,
  positionsOf,
  square,
  starPolygon,
  uniformPoints,
  type Point,
} from '@meshwright/test-support/shapes';
import cdt2d from 'cdt2d';
import Delaunator from 'delaunator';
import earcut from 'earcut';
import { mesh, statistics, type MeshInput, type MeshOptions } from 'meshwright';
import { meshInput, triangleInput } from '../inputs.js';
import { alternate, median, ratiosOf, type Effort, type Work } from '../measure.js';
import { figure, medianAndRange, printTable, verdict, whole } from '../print.js';
import { loadTriangle, type Triangulate } from '../triangle-wasm.js';

interface Contest {
  work: string;
  peer: string;
  target?: number;
  ours: Work;
  theirs: Work;
}

// Its typings are its source, which does not compile under our settings.
const Constrainautor: new (triangulation: unknown, edges: number[][]) => unknown = createRequire(import.meta.url)(
  '@kninnug/constrainautor',
);

/** A refined mesh has about this many times the triangles that its area bound alone demands. */
const TRIANGLES_PER_AREA_BOUND = 1.55;

export async function peers(effort: Effort): Promise<void> {
  const rows = [['Work', 'Peer', 'Ours, ms', 'Peer, ms', 'Ratio (range)', 'Target', 'Our triangles', 'Peer’s']];
  for (const { work, peer, target, ours, theirs } of contests(await loadTriangle(), effort.scale)) {
    const timings = await alternate([ours, theirs], effort);
    const ratios = ratiosOf(timings[0].times, timings[1].times);
    rows.push([
      work,
      peer,
      ...timings.map(({ times }) => figure(median(times))),
      medianAndRange(ratios),
      verdict(median(ratios), target),
      ...timings.map(({ count }) => whole(count)),
    ]);
  }
  const method =
    'The whole `mesh()` call, warm, alternating with the peer in one process. The ratio is the median of our time over ' +
    'the peer’s. Each peer gets its input ready made; triangle-wasm’s time includes copying in and out of its heap. ' +
    'Delaunator with Constrainautor keeps the whole hull, so that row sets `convexHull`.';
  printTable('Beside the peers', method, rows);
}

function* contests(triangulate: Triangulate, scale: number): Iterable<Contest> {
  const britain = coastline('United Kingdom');
  const coast = `Great Britain (${whole(britain.length)} points)`;

  const againstTriangle = (work: string, target: number, rings: Point[][], options: MeshOptions): Contest => {
    const inputs = rings.map(triangleInput);
    const ourInputs = inputs.map(meshInput);
    const switches = `q${options.minAngle}${options.maxArea ? `a${options.maxArea.toFixed(15)}` : ''}`;
    return {
      work,
      peer: 'triangle-wasm',
      target,
      ours: () => ourInputs.reduce((count, input) => count + countTriangles(input, options), 0),
      theirs: () => inputs.reduce((count, input) => count + triangulate(switches, input).trianglelist.length / 3, 0),
    };
  };
  const toCount = (ring: Point[], count: number, minAngle = 30): MeshOptions => ({
    minAngle,
    maxArea: (TRIANGLES_PER_AREA_BOUND * statistics(mesh({ rings: [ring] })).area) / (count * scale),
  });

  yield againstTriangle('A square at 30°, with an area bound', 0.45, [square()], toCount(square(), 50_000));
  // The coast's own detail accounts for the other 10,000.
  yield againstTriangle(`${coast} at 30°, with an area bound`, 0.65, [britain], toCount(britain, 40_000));
  yield againstTriangle(`${coast} at 30°`, 0.7, [britain], { minAngle: 30 });
  yield againstTriangle(`${coast} at 33°, with an area bound`, 1, [britain], toCount(britain, 40_000, 33));
  yield againstTriangle(`${coast} at 33°`, 1.1, [britain], { minAngle: 33 });
  yield againstDelaunator('uniform', 0.5, uniformPoints(1e6 * scale));
  yield againstDelaunator('uniform', 0.6, uniformPoints(1e5 * scale));
  yield againstDelaunator('clustered', 1, clusteredPoints(1e5 * scale));
  yield* unrefinedContests(`${coast}, unrefined`, britain);
  const polygons = Array.from({ length: 10_000 * scale }, (_, i) => starPolygon(10 + (i % 41), i));
  yield againstTriangle(`${whole(polygons.length)} polygons of 10 to 50 points at 25°`, 0.9, polygons, {
    minAngle: 25,
  });
  yield againstEarcut(`${whole(polygons.length)} polygons of 10 to 50 points, unrefined`, polygons);
}

function againstDelaunator(kind: string, target: number, points: Float64Array): Contest {
  return {
    work: `Delaunay, ${whole(points.length / 2)} ${kind} points`,
    peer: 'Delaunator',
    target,
    ours: () => countTriangles({ points }),
    theirs: () => new Delaunator(points).triangles.length / 3,
  };
}

function* unrefinedContests(work: string, ring: Point[]): Iterable<Contest> {
  const input = meshInput(triangleInput(ring));
  const edges = positionsOf(input.segments);
  yield {
    work,
    peer: 'Delaunator + Constrainautor',
    target: 0.9,
    ours: () => countTriangles(input, { convexHull: true }),
    theirs: () => {
      const triangulation = new Delaunator(input.points);
      new Constrainautor(triangulation, edges);
      return triangulation.triangles.length / 3;
    },
  };
  yield {
    work,
    peer: 'cdt2d',
    ours: () => countTriangles(input),
    theirs: () => cdt2d(ring, edges, { exterior: false }).length,
  };
  yield againstEarcut(work, [ring]);
}

function againstEarcut(work: string, rings: Point[][]): Contest {
  const flatRings = rings.map((ring) => ring.flat());
  return {
    work,
    peer: 'earcut (not Delaunay)',
    ours: () => flatRings.reduce((count, ring) => count + countTriangles({ rings: [ring] }), 0),
    theirs: () => flatRings.reduce((count, ring) => count + earcut(ring).length / 3, 0),
  };
}

function countTriangles(input: MeshInput, options?: MeshOptions): number {
  return mesh(input, options).triangles.length / 3;
}
