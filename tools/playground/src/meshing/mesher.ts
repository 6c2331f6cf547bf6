import type { Job, Reply } from './job.js';

/** A job that is no longer wanted may take this long to finish. A warm worker is much faster than a new one. */
const GRACE_MS = 300;

/** Runs jobs in a worker. A new job supersedes the one before, however long that would have taken. */
export class Mesher {
  private readonly onReply: (reply: Reply, isBusy: boolean) => void;
  private worker?: Worker;
  private isRunning = false;
  private waiting?: Job;
  private deadline?: ReturnType<typeof setTimeout>;

  constructor(onReply: Mesher['onReply']) {
    this.onReply = onReply;
  }

  run(job: Job): void {
    this.waiting = job;
    if (!this.isRunning) return this.startWaitingJob();
    this.deadline ??= setTimeout(() => {
      this.discardWorker();
      this.startWaitingJob();
    }, GRACE_MS);
  }

  stop(): void {
    this.waiting = undefined;
    this.discardWorker();
    this.startWaitingJob();
  }

  private startWaitingJob(): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
    this.isRunning = this.waiting !== undefined;
    if (this.waiting) (this.worker ??= this.createWorker()).postMessage(this.waiting);
    this.waiting = undefined;
  }

  private createWorker(): Worker {
    const worker = new Worker(new URL('./mesher.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = worker.onmessageerror = () => {
      this.discardWorker();
      this.receive({ kind: 'error', message: 'The mesher could not be loaded, or ran out of memory.' });
    };
    return worker;
  }

  private receive(reply: Reply): void {
    if (reply.kind !== 'progress') this.startWaitingJob();
    // A superseded mesh is still worth showing while a slider moves. A superseded error is not.
    if (reply.kind !== 'error' || !this.isRunning) this.onReply(reply, this.isRunning);
  }

  private discardWorker(): void {
    if (!this.worker) return;
    this.worker.onmessage = this.worker.onerror = this.worker.onmessageerror = null;
    this.worker.terminate();
    this.worker = undefined;
  }
}
