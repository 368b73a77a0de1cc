import { setImmediate } from 'node:timers/promises';
import type { Report, SimulationEvent } from '../../engine/flow/results.ts';
import { simulate } from '../../engine/flow/simulate.ts';
import type { Numerics } from '../../engine/study/numerics.ts';
import { StudyError } from '../../engine/study/problem.ts';
import { RunFolder } from '../../projects/formats/run-folder.ts';
import { InputError } from '../../projects/input-error.ts';
import type { NamedStudy } from '../../projects/named-study.ts';
import { problemsError } from '../../projects/problems.ts';
import { readInput } from '../../projects/read-input.ts';
import { describeFailure } from '../../projects/runs/failure.ts';
import { secondsSinceLaunch } from '../clock.ts';
import { withFlags } from '../options.ts';
import { counted, printNote, printWarning, progressBar } from '../terminal.ts';

export interface RunOptions extends Partial<Numerics> {
  readonly out: string;
  readonly case?: string;
  readonly threads?: number;
}

/** From this many cells, what the set-up leaves behind is worth collecting before the first step. */
const LARGE_MODEL = 200_000;

function printLog({ level, message }: Extract<SimulationEvent, { kind: 'log' }>): void {
  if (level === 'warning') printWarning(message);
  else printNote(message);
}

/**
 * Takes a simulation as far as its initial state. By then it has refused all that it would. The
 * warnings that the reader has `told`, with their places, are not repeated.
 */
function beginRun(events: Iterator<SimulationEvent, void>, told: readonly string[]): Report {
  for (let next = events.next(); !next.done; next = events.next()) {
    const event = next.value;
    if (event.kind === 'report') return event;
    if (event.kind === 'log' && !told.some((line) => line.endsWith(event.message))) printLog(event);
  }
  throw new Error('The engine gave no initial state.');
}

/** Writes a simulation's results as they come. If it fails, the steps made are kept. */
export async function recordRun(
  { study, warnings }: NamedStudy,
  events: Generator<SimulationEvent, void>,
  out: string,
): Promise<void> {
  warnings.forEach(printNote);
  const initial = beginRun(events, warnings);
  if (initial.statistics.maxCells >= LARGE_MODEL)
    (await import('../collect-garbage.ts')).collectGarbage();
  const folder = new RunFolder(out, study, initial);
  const showProgress = progressBar(study.schedule.reportTimes.at(-1) ?? 0);
  const secondsToFirstStep = secondsSinceLaunch();
  let last = initial;
  try {
    for (const event of events) {
      if (event.kind === 'log') printLog(event);
      else if (event.kind === 'progress') showProgress(event.time);
      else folder.add((last = event));
      // Lets the process notice that its launcher has gone.
      await setImmediate();
    }
  } catch (cause) {
    // After a failed write the last row may be cut short, so the file keeps its partial name.
    if (cause instanceof InputError) throw new Error(cause.message, { cause });
    const message = describeFailure(cause);
    folder.finish({
      status: 'failed',
      message,
      wallSeconds: secondsSinceLaunch(),
      secondsToFirstStep,
    });
    throw new Error(`${message}\nKept ${counted(last.step, 'report step')} in ${out}.`, { cause });
  }
  const wallSeconds = secondsSinceLaunch();
  folder.finish({ status: 'done', wallSeconds, secondsToFirstStep });
  const steps = counted(last.statistics.timeSteps, 'time step');
  printNote(`Done in ${wallSeconds.toFixed(2)} s and ${steps}. The results are in ${out}.`);
}

/**
 * Unlike the app, this runs the engine in the command's process: there is no window to keep alive, and
 * another process would cost a second start of Node and a second copy of the study.
 */
export async function run(input: string, options: RunOptions): Promise<void> {
  const source = await readInput(input, options.case);
  const study = { ...source.study, numerics: withFlags(source.study.numerics, options) };
  try {
    const events = simulate(study, { threads: options.threads });
    await recordRun({ ...source, study }, events, options.out);
  } catch (error) {
    throw error instanceof StudyError ? problemsError(error.problems, input) : error;
  }
}
