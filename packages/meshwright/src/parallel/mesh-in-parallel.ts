import { availableParallelism } from 'node:os';
import type { AnyPosition, Mesh, MeshInput } from '@meshwright/mesh-data';
import { checkKeys, checkOption } from '@meshwright/mesh-data/internal';
import { cutIntoParts, joinParts, type PartOptions } from '@meshwright/parallel';
import { MESH_OPTIONS } from '../mesh-options.js';
import { Pool } from './pool.js';

export interface ParallelOptions extends PartOptions {
  /** The most threads to use. The default is the number of cores. */
  threads?: number;
  /**
   * How many parts to cut. The mesh depends on this, and not on `threads`. The default is one per thread, or
   * fewer if the mesh is small.
   */
  parts?: number;
  /** Ends the threads, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

const MOST_THREADS = 1024;
/** In triangles. Smaller parts save no time, and their seams add noticeably to the triangles. */
const DEFAULT_PART_SIZE = 20_000;

/** `mesh` on several threads, in Node. Its options must be plain data. */
export async function meshInParallel(input: MeshInput<AnyPosition>, options: ParallelOptions = {}): Promise<Mesh> {
  checkKeys(options, 'the options', ['threads', 'parts', 'signal', ...MESH_OPTIONS], 'option');
  const { threads = availableParallelism(), parts = threads, signal, ...meshing } = options;
  const isCount = Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS;
  checkOption('`threads`', threads, isCount, `a whole number from 1 to ${MOST_THREADS}`);
  checkOption('signal', signal, typeof signal?.throwIfAborted === 'function', 'an AbortSignal');
  signal?.throwIfAborted();

  // A number of parts that is no count is refused by the cutting.
  const pool = new Pool(Number.isInteger(parts) ? Math.max(1, Math.min(threads, parts)) : 1);
  try {
    const minPartSize = options.parts === undefined ? DEFAULT_PART_SIZE : 0;
    const cutting = cutIntoParts(input, { ...meshing, parts, minPartSize });
    const meshes = await pool.meshAll(cutting.parts, signal);
    // The threads still hold their working memory, which is about what the join needs.
    await pool.close();
    return joinParts(cutting, meshes);
  } finally {
    await pool.close();
  }
}
