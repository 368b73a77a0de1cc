import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { PARTED_KERNELS } from './kernels.generated.ts';
import { PART_SIZE } from './layout.ts';
import { join, type Member, type Seat } from './member.ts';
import type { Parts } from './parts.ts';

/** Memory limits the kernels long before this many threads, and each part weakens the smoothers. */
const MOST_THREADS = 32;
const BOARD_BYTES = 64 * (MOST_THREADS + 8);
/** A worker that has not come in this many ms is taken to have failed. */
const LATEST_ARRIVAL = 10_000;

const WORKER_SOURCE = `(${join.toString()})(require('node:worker_threads').workerData).serve();`;

/**
 * The threads that run kernels on one memory. Work is cut into parts by `size` alone, so the same
 * size gives the same bits however many cores the machine has, and whether or not workers start.
 */
export class Team {
  readonly size: number;
  readonly leader: Member;
  private readonly seat: Seat;
  private readonly cores = availableParallelism();
  private hired = 0;
  private hiredAt = Infinity;

  constructor(module: WebAssembly.Module, memory: WebAssembly.Memory, threads?: number) {
    this.size = Math.min(threads ?? this.cores, MOST_THREADS);
    const board = new SharedArrayBuffer(BOARD_BYTES);
    this.seat = {
      module,
      memory,
      board,
      names: PARTED_KERNELS,
      partBytes: 4 * PART_SIZE,
      place: 0,
    };
    this.leader = join(this.seat);
  }

  /** Whether workers were wanted and none could be started. */
  get alone(): boolean {
    return performance.now() > this.hiredAt + LATEST_ARRIVAL && this.leader.helpers() === 0;
  }

  /** How many threads work on so many parts. */
  threadsFor(parts: Parts): number {
    return Math.min(parts.count, this.cores);
  }

  /** Returns the sum of what the kernel returns for each part. */
  readonly run = (kernel: number, parts: Parts, ...values: (number | boolean)[]): number => {
    const { leader } = this;
    if (this.threadsFor(parts) > this.hired + 1) this.hire(this.threadsFor(parts) - 1);
    for (let n = 0; n < values.length; n++) leader.values[n] = Number(values[n]);
    leader.lead(kernel, parts.address, parts.results);
    let sum = 0;
    for (let n = 0; n < parts.count; n++) sum += parts.results[n];
    return sum;
  };

  /** Ends the workers. The kernels still run afterwards, on this thread. */
  dismiss(): void {
    this.leader.dismiss();
    this.hired = Infinity;
  }

  private hire(workers: number): void {
    this.hiredAt = Math.min(this.hiredAt, performance.now());
    while (this.hired < workers) {
      const workerData: Seat = { ...this.seat, place: (++this.hired + 0.5) / (workers + 1) };
      try {
        // The leader does the parts of a worker that fails, and `alone` tells of it.
        new Worker(WORKER_SOURCE, { eval: true, execArgv: [], workerData })
          .on('error', () => undefined)
          .unref();
      } catch {
        this.hiredAt = -Infinity;
      }
    }
  }
}
