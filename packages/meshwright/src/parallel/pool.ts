/// <reference types="node" />
import { type Mesh, MeshError } from '@meshwright/mesh-data';
import type { Part } from '@meshwright/parallel';
import { Piscina } from 'piscina';
import type { Answer } from './mesh-part.js';

/** Threads that mesh parts. They start at once, and so load while the caller cuts. */
export class Pool {
  private readonly workers: Piscina<Part, Answer>;
  /** Rejects if a thread fails while it has no part. */
  private readonly breakdown: Promise<never>;

  constructor(threads: number, worker = new URL('worker.cjs', import.meta.url)) {
    this.workers = new Piscina({ filename: worker.href, minThreads: threads, maxThreads: threads });
    this.breakdown = new Promise((_, reject) =>
      this.workers.on('error', (error) => reject(failureOf('A thread', error))),
    );
    this.breakdown.catch(() => {});
  }

  /** Rejects at the first failure, or with the signal's reason. */
  async meshAll(parts: readonly Part[], signal?: AbortSignal): Promise<Mesh[]> {
    signal?.throwIfAborted();
    let onAbort = (): void => {};
    const abortion = new Promise<never>((_, reject) => (onAbort = () => reject(signal?.reason)));
    signal?.addEventListener('abort', onAbort);
    try {
      const meshes = Promise.all(parts.map((part, index) => this.meshOne(part, index)));
      return await Promise.race([meshes, abortion, this.breakdown]);
    } finally {
      signal?.removeEventListener('abort', onAbort);
    }
  }

  /** Ends the threads, whatever they are doing. */
  close(): Promise<void> {
    return this.workers.destroy();
  }

  private async meshOne(part: Part, index: number): Promise<Mesh> {
    const answer = await this.workers.run(part).catch((error) => {
      throw failureOf(`The thread for part ${index}`, error);
    });
    if ('mesh' in answer) return answer.mesh;
    throw new MeshError(answer.code, answer.message);
  }
}

function failureOf(thread: string, cause: unknown): MeshError {
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, '');
  return Object.assign(new MeshError('worker-failed', `${thread} failed: ${reason}.`), { cause });
}
