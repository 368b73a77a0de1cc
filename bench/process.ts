import { execFileSync, spawnSync } from 'node:child_process';
import { chownSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** Each timed process gets a folder of its own here. */
const RESULTS = join(import.meta.dirname, 'results');
/** The exit status of `timeout` when it has stopped its command. */
const TIMED_OUT = 124;

export interface Timing {
  /** Infinite if the process was stopped at its limit. */
  readonly seconds: number;
  /** The peak resident memory of the largest process, in millions of bytes. */
  readonly megabytes: number;
  readonly output: string;
}

export interface Conditions {
  readonly cores?: number;
  /** The seconds after which the process is stopped. */
  readonly limit?: number;
  /** Makes root run it as `nobody`. */
  readonly unprivileged?: boolean;
}

export function freshFolder(label: string): string {
  const folder = join(RESULTS, label.replace(/[^\w.]+/g, '-'));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** The processors that this process may use. The second threads of cores come last. */
export function processors(): number[] {
  const [, list = '0'] =
    /Cpus_allowed_list:\s*(\S+)/.exec(readFileSync('/proc/self/status', 'utf8')) ?? [];
  const allowed = list.split(',').flatMap((range) => {
    const [from, to = from] = range.split('-').map(Number);
    return Array.from({ length: to - from + 1 }, (_, n) => from + n);
  });
  const isSecond = (cpu: number): number => {
    const siblings = `/sys/devices/system/cpu/cpu${cpu}/topology/thread_siblings_list`;
    return Number(parseInt(readFileSync(siblings, 'utf8')) !== cpu);
  };
  return allowed.sort((a, b) => isSecond(a) - isSecond(b));
}

function asNobody(folder: string): { uid: number; gid: number; env: NodeJS.ProcessEnv } {
  const [uid, gid] = ['-u', '-g'].map((flag) =>
    Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' })),
  );
  chownSync(folder, uid, gid);
  return { uid, gid, env: { PATH: process.env.PATH, HOME: folder } };
}

/** Times a whole process, held to one core unless told otherwise. Needs Linux's taskset and GNU time. */
export function timeProcess(
  folder: string,
  command: readonly string[],
  { cores = 1, limit = Infinity, unprivileged = false }: Conditions = {},
): Timing {
  const memoryFile = join(folder, 'peak-memory.txt');
  const words = [
    ...['--cpu-list', processors().slice(0, cores).join()],
    ...['/usr/bin/time', '--quiet', '--format=%M', `--output=${memoryFile}`],
    ...(limit < Infinity ? ['timeout', '--foreground', limit.toFixed(2)] : []),
    ...command,
  ];
  const user = unprivileged && process.getuid?.() === 0 ? asNobody(folder) : {};
  const started = performance.now();
  const { status, error, stdout, stderr } = spawnSync('taskset', words, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...user,
  });
  const seconds = status === TIMED_OUT ? Infinity : (performance.now() - started) / 1000;
  if (status !== 0 && status !== TIMED_OUT) {
    const needs = 'The benchmark needs the Debian packages time and libopm-simulators-bin.';
    throw new Error(
      `${command.join(' ')} failed. ${needs}\n${error?.message ?? stderr.slice(-2000)}`,
    );
  }
  const megabytes = (1024 * Number(readFileSync(memoryFile, 'utf8'))) / 1e6;
  return { seconds, megabytes, output: stdout };
}

/** The run that took the middle time. */
export function median<Run extends Timing>(runs: readonly Run[]): Run {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}
