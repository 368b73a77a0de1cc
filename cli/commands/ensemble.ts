import { existsSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import { ensembleProblems } from '../../engine/ensemble/member-problems.ts';
import { describeCounts } from '../../engine/ensemble/results.ts';
import { slurmSettingsSchema } from '../../engine/ensemble/slurm-settings.ts';
import type { Numerics } from '../../engine/study/numerics.ts';
import type { EnsembleId, EnsembleInfo, RunnerChoice } from '../../projects/ensembles/api.ts';
import { readDefinition } from '../../projects/ensembles/definition-file.ts';
import { EnsembleQueue, isUnderWay } from '../../projects/ensembles/ensemble-queue.ts';
import {
  findOrAddEnsemble,
  openOutputProject,
  outputProjectPath,
} from '../../projects/ensembles/output-project.ts';
import { writeTables } from '../../projects/ensembles/write-tables.ts';
import { fileError } from '../../projects/files/file-errors.ts';
import { InputError } from '../../projects/input-error.ts';
import { refuseErrors } from '../../projects/problems.ts';
import { isProject, readInput } from '../../projects/read-input.ts';
import { ProjectFile } from '../../projects/store/project-file.ts';
import { forkEngine } from '../fork-engine.ts';
import { slurmFlags, withFlags } from '../options.ts';
import { counted, print, printNote } from '../terminal.ts';
import { ensembleSummary, ProgressNotes } from './ensemble-notes.ts';

export interface EnsembleOptions extends Partial<Numerics> {
  readonly out: string;
  readonly case?: string;
  readonly cores?: number;
  readonly retry?: boolean;
  readonly slurm?: boolean;
  readonly detach?: boolean;
  readonly cancel?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function runnerOf(options: EnsembleOptions): RunnerChoice {
  const given = slurmFlags(options);
  if (!options.slurm && Object.keys(given).length === 0) {
    if (options.detach)
      throw new InputError('--detach needs --slurm: local members end with the command.');
    return { kind: 'local', ...(options.cores !== undefined && { cores: options.cores }) };
  }
  if (options.cores !== undefined)
    throw new InputError('--cores is for this machine. On Slurm, use --slurm-at-once.');
  const settings = slurmSettingsSchema.parse(given);
  return {
    kind: 'slurm',
    settings: { ...settings, folder: settings.folder && resolve(settings.folder) },
  };
}

async function cancelAll(out: string): Promise<void> {
  const path = outputProjectPath(out);
  if (!existsSync(path)) throw fileError(out, 'There is no ensemble here to cancel.');
  const file = ProjectFile.open(path);
  try {
    const queue = new EnsembleQueue({
      file: () => file,
      startEngine: forkEngine,
      emit: () => undefined,
    });
    const submitted = file.ensembles
      .list()
      .map(({ id }) => file.ensembles.get(id))
      .filter(({ folder }) => folder !== null);
    if (submitted.length === 0) printNote('Nothing is running.');
    for (const { id, name } of submitted) {
      await queue.cancel(id);
      const info = file.ensembles.get(id);
      writeTables(out, file, info);
      printNote(`Cancelled ${name}, and kept ${describeCounts(info.counts)}.`);
    }
  } finally {
    file.close();
  }
}

/** Follows an ensemble until it ends, until a signal comes, or with `detach` until Slurm has its jobs. */
async function follow(
  file: ProjectFile,
  id: EnsembleId,
  runner: RunnerChoice,
  { retry, detach }: EnsembleOptions,
): Promise<EnsembleInfo & { readonly wasSubmitted: boolean }> {
  const { promise: over, resolve: leave } = Promise.withResolvers<unknown>();
  const notes = new ProgressNotes(file, id);
  let wasSubmitted = false;
  const queue = new EnsembleQueue({
    file: () => file,
    startEngine: forkEngine,
    emit(...[name, payload]) {
      if (name === 'memberProgress' && detach) leave((wasSubmitted = true));
      const info = name === 'ensemblesChanged' && payload.find((one) => one.id === id);
      if (!info) return;
      notes.show(info);
      if (!isUnderWay(info)) leave(undefined);
    },
  });
  for (const other of queue.recover())
    if (other.id !== id) printNote(`The earlier ensemble ${other.name} is still on Slurm.`);
  for (const signal of SIGNALS) process.on(signal, leave);
  try {
    await queue.start(id, runner, retry);
    await over;
  } finally {
    queue.stop();
    for (const signal of SIGNALS) process.off(signal, leave);
  }
  return { ...(queue.list().find((one) => one.id === id) ?? file.ensembles.get(id)), wasSubmitted };
}

function adoptPrices(file: ProjectFile, input: string): void {
  if (!isProject(input) || file.isAt(input)) return;
  const { prices = DEFAULT_PRICES } = ProjectFile.read(input, (from) => from.preferences.get());
  file.preferences.change({ prices });
}

function whyIncomplete({ status, message, counts }: EnsembleInfo): string | undefined {
  const kept = describeCounts(counts);
  if (status === 'running')
    return `Left on Slurm, with ${kept}. The same command follows it again, and --cancel ends it.`;
  if (status !== 'done')
    return `${message ?? 'Interrupted.'}\nKept ${kept}. The same command resumes.`;
  if (counts.failed === 0) return undefined;
  return `The statistics lack ${counted(counts.failed, 'failed member')}. --retry runs the failed ones again.`;
}

export async function ensemble(
  input: string,
  definitionFile: string,
  options: EnsembleOptions,
): Promise<void> {
  if (options.cancel) return cancelAll(options.out);
  const runner = runnerOf(options);
  const source = await readInput(input, options.case);
  const study = { ...source.study, numerics: withFlags(source.study.numerics, options) };
  const definition = readDefinition(definitionFile, study.units);
  const warnings = refuseErrors(ensembleProblems(definition, study), definitionFile);
  [...source.warnings, ...warnings].forEach(printNote);

  const file = openOutputProject(options.out, { ...source, study });
  try {
    adoptPrices(file, input);
    const wanted = { name: parse(definitionFile).name, definition, runner };
    const id = findOrAddEnsemble(file, { ...source, study }, wanted);
    const info = await follow(file, id, runner, options);
    const members = writeTables(options.out, file, info);
    if (info.status === 'done') print(ensembleSummary(info, members, study.units));
    const lack = whyIncomplete(info);
    if (lack !== undefined && !(info.wasSubmitted && info.status === 'running'))
      throw new Error(lack);
    printNote(lack ?? `The results are in ${options.out}.`);
  } finally {
    file.close();
  }
}
