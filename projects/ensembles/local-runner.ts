/** Runs an ensemble's members on this machine, each in a process of its own. */
import { availableParallelism } from 'node:os';
import { machineBytes } from '../../engine/flow/machine.ts';
import { runSize } from '../../engine/flow/size.ts';
import { countActiveCells } from '../../engine/grid/active-cells.ts';
import { sendErrand } from '../runs/errands.ts';
import type { EngineProcess } from '../runs/messages.ts';
import { JobFolder } from './job-folder.ts';
import { MOST_ATTEMPTS, type Progress, type Runner } from './runner.ts';

/** The rest is left to the window and the system. */
const MEMORY_SHARE = 0.8;

interface Work {
  readonly startEngine: () => EngineProcess;
  readonly folder: JobFolder;
  readonly progress: Progress;
  readonly signal: AbortSignal;
}

function membersThatFit(folder: JobFolder): number {
  const { study } = folder.readJob();
  const { totalBytes } = runSize(study, countActiveCells(study));
  return Math.max(1, Math.floor((MEMORY_SHARE * machineBytes()) / totalBytes));
}

/** Gives the cause if the process ended before the member did. */
async function attempt(work: Work, member: number): Promise<string | undefined> {
  const { folder, progress, signal } = work;
  signal.throwIfAborted();
  progress.running(member, 0);
  const engine = work.startEngine();
  let cause: string | undefined;
  engine.onExit((said) => (cause = said));
  const errand = { kind: 'member', input: { folder: folder.path, member } } as const;
  try {
    await sendErrand(engine, errand, signal, (share: number) => {
      progress.running(member, share);
    });
  } catch (error) {
    if (cause === undefined) throw error;
  }
  signal.throwIfAborted();
  return folder.hasResult(member) ? undefined : cause;
}

async function runToEnd(work: Work, member: number): Promise<void> {
  let cause = await attempt(work, member);
  for (let made = 1; cause !== undefined && made < MOST_ATTEMPTS; made++)
    cause = await attempt(work, member);
  if (cause === undefined) {
    work.progress.ended(member);
    return;
  }
  const stopped = `Its process stopped unexpectedly ${MOST_ATTEMPTS} times (${cause}).`;
  work.progress.lost(member, `${stopped} It may have run out of memory.`);
}

/** As many run at once as there are cores, and as fit in memory. */
export function localRunner(startEngine: () => EngineProcess, cores = Infinity): Runner {
  return {
    async run({ folder: path, members }, progress, detach) {
      const [folder, fault] = [new JobFolder(path), new AbortController()];
      const waiting = members.toReversed();
      async function worker(): Promise<void> {
        const signal = AbortSignal.any([detach, fault.signal]);
        for (let member = waiting.pop(); member !== undefined; member = waiting.pop())
          await runToEnd({ startEngine, folder, progress, signal }, member);
      }
      const length = Math.min(cores, availableParallelism(), membersThatFit(folder));
      try {
        await Promise.all(Array.from({ length }, worker));
      } catch (error) {
        fault.abort();
        if (!detach.aborted) throw error;
      }
    },
    cancel: () => Promise.resolve(),
  };
}
