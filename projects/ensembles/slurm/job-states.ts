/** What Slurm's job states mean for a member that has no result. */

export interface Ending {
  readonly reason: string;
  /** Whether another attempt could go better, and nobody has asked for it to stop. */
  readonly retry: boolean;
}

const ENDINGS: Partial<Record<string, Ending>> = {
  COMPLETED: { reason: 'Its job ended without leaving a result.', retry: true },
  FAILED: { reason: 'Its job failed, or was killed.', retry: true },
  NODE_FAIL: { reason: 'Its node failed.', retry: true },
  BOOT_FAIL: { reason: 'Its node did not start.', retry: true },
  PREEMPTED: { reason: 'It was preempted by another job.', retry: true },
  CANCELLED: { reason: 'Its job was cancelled in Slurm.', retry: false },
  TIMEOUT: { reason: 'It reached its time limit. Allow it more time.', retry: false },
  DEADLINE: { reason: "Its job's deadline passed.", retry: false },
  OUT_OF_MEMORY: { reason: 'It ran out of memory. Allow it more.', retry: false },
};

/** A job that never started was most likely cancelled, and must not come back unasked. */
export function forgottenEnding(hasStarted: boolean): Ending {
  const reason = hasStarted
    ? 'Its job has left the queue without a result, and Slurm no longer knows why.'
    : 'Its job has left the queue without starting. It may have been cancelled in Slurm.';
  return { reason, retry: hasStarted };
}

const ON_A_NODE = ['RUNNING', 'COMPLETING', 'RESIZING', 'SIGNALING', 'STAGE_OUT'];

/**
 * Undefined while the job may yet run: when it is pending, held, suspended or being requeued, and in
 * any state that a later Slurm adds. A job that is really over leaves the queue in the end.
 */
export function endingOf(state: string): Ending | undefined {
  return ENDINGS[state];
}

export function isRunning(state: string): boolean {
  return ON_A_NODE.includes(state);
}

/** A job's last state, from the line that Slurm adds to the log of a job that it ends. */
export function stateInLog(log: string): string | undefined {
  const last = log.trimEnd().split('\n').at(-1) ?? '';
  if (/oom[-_]kill/.test(last)) return 'OUT_OF_MEMORY';
  if (last.includes('DUE TO TIME LIMIT')) return 'TIMEOUT';
  return /CANCELLED AT \S+( DUE to SIGNAL \w+)? \*\*\*/.test(last) ? 'CANCELLED' : undefined;
}
