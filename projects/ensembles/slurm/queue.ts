/** Asks Slurm what has become of job arrays. */
import { callSlurm, SlurmError, unlessUnavailable } from './client.ts';
import type { JobArray } from './ticket.ts';

export interface TaskState {
  readonly id: number;
  readonly state: string;
  /** Why it is pending. */
  readonly reason: string;
}

/** By the name of an array, and the index of a task. */
export type Listing = Map<string, Map<number, TaskState>>;

const LINE =
  /^(?<id>\d+)(?:_\[?(?<tasks>[\d,:-]+)(?:%\d+)?\]?)?\|[^|]*\|(?<state>[A-Z_]+)[^|]*\|(?<reason>.*)$/;

/** The indices in a list such as 0,4-9,12-20:4. */
function indicesIn(list: string): number[] {
  return list.split(',').flatMap((range) => {
    const [first, last = first, step = 1] = range.split(/[-:]/).map(Number);
    return Array.from({ length: (last - first) / step + 1 }, (_, n) => first + n * step);
  });
}

/**
 * Reads lines of id|name|state|reason. Those of other jobs are passed over, but one of ours that
 * cannot be read is an error: a task that is missing from a listing is taken to have ended.
 */
export function parseListing(text: string, arrays: readonly JobArray[]): Listing {
  const listing: Listing = new Map(arrays.map(({ name }) => [name, new Map<number, TaskState>()]));
  for (const line of text.split('\n').map((untrimmed) => untrimmed.trim())) {
    const tasks = listing.get(line.split('|').at(1) ?? '');
    if (!tasks) continue;
    const fields: Partial<Record<string, string>> = LINE.exec(line)?.groups ?? {};
    const { id, state, reason = '' } = fields;
    if (!state) throw new SlurmError('unanswered', `This answer is not understood: ${line}`);
    for (const index of fields.tasks ? indicesIn(fields.tasks) : [])
      tasks.set(index, { id: Number(id), state, reason });
  }
  return listing;
}

/** The options that pick out these arrays' owners and clusters. */
export function scopeOf(arrays: readonly JobArray[]): string[] {
  const users = new Set(arrays.map(({ user }) => user));
  const clusters = new Set(arrays.flatMap(({ cluster }) => cluster ?? []));
  return [
    `--user=${[...users].join()}`,
    ...(clusters.size > 0 ? [`--clusters=${[...clusters].join()}`] : []),
  ];
}

function selecting(arrays: readonly JobArray[]): string[] {
  return ['--noheader', `--name=${arrays.map(({ name }) => name).join()}`, ...scopeOf(arrays)];
}

/** The controller keeps an ended job for MinJobAge, by default five minutes. Rejects if it does not answer. */
export async function askQueue(
  arrays: readonly JobArray[],
  signal?: AbortSignal,
): Promise<Listing> {
  if (arrays.length === 0) return new Map();
  const options = ['--all', '--array', '--states=all', '--format=%i|%j|%T|%r'];
  return parseListing(
    await callSlurm('squeue', [...selecting(arrays), ...options], signal),
    arrays,
  );
}

/** Accounting remembers for longer. A cluster may have none, and then nothing is listed. */
export async function askAccounting(
  arrays: readonly JobArray[],
  signal?: AbortSignal,
): Promise<Listing> {
  const ids = arrays.flatMap(({ id }) => id ?? []);
  if (ids.length === 0) return new Map();
  // Without ids, sacct looks no further back than midnight.
  const options = [`--jobs=${ids.join()}`, '--allocations', '--parsable2'];
  const args = [...selecting(arrays), ...options, '--format=JobID,JobName,State,ExitCode'];
  return parseListing(await unlessUnavailable(callSlurm('sacct', args, signal)), arrays);
}
