import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RunStatistics } from '../engine/flow/results.ts';
import type { Study } from '../engine/study/study.ts';
import type { RunOutcome } from '../projects/formats/run-folder.ts';
import { studyToJson } from '../projects/formats/study-json.ts';
import { freshFolder, timeProcess, type Timing } from './process.ts';

/** The system's Node, on which a user's `octoflood` starts, so that its hand-over is timed too. */
const SYSTEM_NODE = process.env.npm_node_execpath ?? process.execPath;
const LAUNCHER = join(import.meta.dirname, '..', 'cli', 'octoflood.js');

export type Columns = Record<string, number[]>;

/** What the benchmark reads of run.json. */
type RunRecord = RunStatistics & Pick<RunOutcome, 'secondsToFirstStep'>;

export interface ProductRun extends Timing {
  readonly statistics: RunRecord;
  readonly summaryFile: string;
  readonly curves: Columns;
  /** The last FOPT, in the input's units. */
  readonly oil: number;
}

export function readSummary(file: string): Columns {
  const [names, ...rows] = readFileSync(file, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return Object.fromEntries(
    names.map((name, column) => [name, rows.map((row) => Number(row[column]))]),
  );
}

export function timeCommand(folder: string, words: readonly string[], cores = 1): Timing {
  return timeProcess(folder, [SYSTEM_NODE, LAUNCHER, ...words], { cores });
}

/** Times `octoflood run` on a study, or on whatever else the command takes as its input. */
export function runOnThreads(
  threads: number,
  label: string,
  input: string | Study,
  ...flags: string[]
): ProductRun {
  const folder = freshFolder(label);
  const file = typeof input === 'string' ? input : join(folder, 'study.json');
  if (typeof input !== 'string') writeFileSync(file, studyToJson(input));
  const words = ['run', file, '--out', folder, '--threads', String(threads), ...flags];
  const timing = timeCommand(folder, words, threads);
  const statistics = JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8')) as RunRecord;
  const summaryFile = join(folder, 'summary.csv');
  const curves = readSummary(summaryFile);
  return { ...timing, statistics, summaryFile, curves, oil: curves.FOPT[curves.FOPT.length - 1] };
}

/** Two separate runs of one thread each, side by side: the most that the machine's two cores can give. */
export function runTwoAtOnce(label: string, input: string): Timing {
  const both = ['sh', '-c', '"$@" --out a & "$@" --out b && wait $!', 'sh'];
  const command = [...both, SYSTEM_NODE, LAUNCHER, 'run', input, '--threads', '1'];
  return timeProcess(freshFolder(label), command, { cores: 2 });
}

/** `runOnThreads` on one core. */
export function runProduct(label: string, input: string | Study, ...flags: string[]): ProductRun {
  return runOnThreads(1, label, input, ...flags);
}
