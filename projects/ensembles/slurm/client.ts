/** Runs Slurm's client programs, which are found on the PATH. No shell takes part. */
import { execFile } from 'node:child_process';

export type Client = 'sbatch' | 'squeue' | 'scancel' | 'scontrol' | 'sacct';

/** Longer than the two minutes for which `sbatch` itself retries a full controller. */
const TIMEOUT_MS = 180_000;

/**
 * A user's variables that would filter or reshape an answer, or make a client wait. The other
 * SBATCH_ variables stay, because sites give their default account and partition that way.
 */
const UNWANTED =
  /^(SQUEUE_|SCANCEL_|SCONTROL_|SACCT_|SBATCH_(WAIT|INPUT|ERROR)$|SLURM_EXIT_ERROR$)/;

/** What a client says when it gave up on an answer. Its request may still have been carried out. */
const NO_ANSWER =
  /Socket timed out|Zero Bytes were transmitted|\((send|receive|shutdown) failure\)|Communication \w+ failure|Unexpected message|Connection reset|Transport endpoint/i;

export class SlurmError extends Error {
  readonly kind: 'missing' | 'unanswered' | 'refused';

  constructor(kind: SlurmError['kind'], message: string) {
    super(message);
    this.name = 'SlurmError';
    this.kind = kind;
  }
}

/** Gives what the client printed, or rejects with its own message. It has ended by then. */
export function callSlurm(client: Client, args: string[], signal?: AbortSignal): Promise<string> {
  const kept = Object.entries(process.env).filter(([name]) => !UNWANTED.test(name));
  // Slurm would cut a long list of tasks short.
  const env = { ...Object.fromEntries(kept), SLURM_BITSTR_LEN: '0' };
  const options = { env, timeout: TIMEOUT_MS, killSignal: 'SIGKILL', maxBuffer: 2 ** 26 } as const;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = execFile(client, args, options, (error, stdout, stderr) => {
      signal?.removeEventListener('abort', kill);
      if (error === null) {
        resolve(stdout);
      } else if (error.code === 'ENOENT') {
        const advice =
          "Start Octoflood on a machine that has Slurm, such as the cluster's login node.";
        reject(new SlurmError('missing', `${client}: command not found. ${advice}`));
      } else {
        // A site's filters explain themselves on either stream.
        const said = [stderr.trim(), stdout.trim()].filter(Boolean).join('\n');
        const kind = error.signal || NO_ANSWER.test(said) ? 'unanswered' : 'refused';
        const cause = error.signal ? 'gave no answer' : `failed (${String(error.code)})`;
        reject(new SlurmError(kind, said || `${client} ${cause}.`));
      }
    });
    const kill = (): boolean => child.kill('SIGKILL');
    signal?.addEventListener('abort', kill);
    child.stdin?.end();
  });
}

/** For what is good to know, and can be done without. */
export function unlessUnavailable(answer: Promise<string>): Promise<string> {
  return answer.catch((error: unknown) => {
    if (error instanceof SlurmError) return '';
    throw error;
  });
}
