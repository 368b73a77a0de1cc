import type { Definition } from '../../engine/ensemble/definition.ts';
import { memberStudy } from '../../engine/ensemble/member-study.ts';
import { type Problem, StudyError } from '../../engine/study/problem.ts';
import type { CaseId } from '../api.ts';
import { messageOf } from '../files/file-errors.ts';
import { sendErrand } from '../runs/errands.ts';
import type { EnsembleRecord } from '../store/ensemble-table.ts';
import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type { EnsembleId, EnsemblesApi } from './api.ts';
import { EnsembleQueue } from './ensemble-queue.ts';
import { jobFolderOf } from './execution.ts';
import { isOwnCommand, noteOwnCommand } from './own-commands.ts';
import { ResultsReader } from './results-reader.ts';

/** What lasts for as long as one project is open. */
interface Opened {
  readonly queue: EnsembleQueue;
  readonly closing: AbortController;
  reader?: ResultsReader;
}

function whyNotFollow(record: EnsembleRecord, settingsFolder: string): string | undefined {
  if (!jobFolderOf(record)?.exists)
    return `Its job folder is not on this machine: ${record.folder ?? 'it has none'}.`;
  if (!isOwnCommand(settingsFolder, record.runner))
    return "It has a command or sbatch options that you have not used in the app. Check Slurm's settings, and resume it.";
  return undefined;
}

export function ensemblesCalls(desk: Desk): Handlers<EnsemblesApi> {
  const { folders, startEngine, emit } = desk;
  let current: Opened | undefined;

  desk.onOpen((project) => {
    const queue = new EnsembleQueue({ file: () => project.file, startEngine, emit });
    current = { queue, closing: new AbortController() };
    for (const record of queue.recover()) {
      const obstacle = whyNotFollow(record, folders.settings);
      if (obstacle !== undefined) queue.interrupt(record.id, obstacle);
      else
        queue.start(record.id).catch((error: unknown) => {
          queue.interrupt(record.id, messageOf(error));
        });
    }
  });
  desk.onClose(() => {
    current?.closing.abort();
    current?.queue.stop();
    current = undefined;
  });

  function opened(): Opened {
    if (!current) throw new Error('No project is open.');
    return current;
  }

  const recordOf = (id: EnsembleId): EnsembleRecord => desk.project().file.ensembles.get(id);

  function reader(id: EnsembleId): ResultsReader {
    const state = opened();
    if (state.reader?.id !== recordOf(id).id)
      state.reader = new ResultsReader(() => desk.project().file, id);
    return state.reader;
  }

  function problems(id: CaseId, definition: Definition): Promise<Problem[]> {
    const input = { study: desk.project().study(id), definition };
    return sendErrand(startEngine(), { kind: 'checkEnsemble', input }, opened().closing.signal);
  }

  function start(id: EnsembleId, runner = recordOf(id).runner, retry = false): Promise<void> {
    noteOwnCommand(folders.settings, runner);
    return opened().queue.start(id, runner, retry);
  }

  return {
    ensembles: () => opened().queue.list(),
    ensembleProblems: problems,
    async startEnsemble(caseId, name, definition, runner) {
      // The case as it is now, though it may be edited while it is being checked.
      const base = desk.project().file.cases.get(caseId);
      const errors = (await problems(caseId, definition)).filter((one) => one.severity === 'error');
      if (errors.length > 0) throw new StudyError(errors);
      const id = desk.project().file.ensembles.add(base, { name, definition, runner });
      await start(id);
      return id;
    },
    resumeEnsemble: (id, runner) => start(id, runner),
    retryEnsemble: (id, runner) => start(id, runner, true),
    cancelEnsemble: (id) => opened().queue.cancel(id),
    renameEnsemble(id, name) {
      const { ensembles } = desk.project().file;
      if (ensembles.list().some((other) => other.id !== id && other.name === name))
        throw new Error(`Another ensemble is already named "${name}".`);
      ensembles.update(id, { name });
      opened().queue.announce();
    },
    async deleteEnsemble(id) {
      const [project, { queue }] = [desk.project(), opened()];
      await queue.cancel(id);
      project.file.ensembles.delete(id);
      queue.announce();
    },
    ensembleStudy: (id) => reader(id).study,
    ensembleMembers: (id) => reader(id).members(desk.project().prices, opened().queue.running(id)),
    ensembleCurves: (id, curve, well) => reader(id).curves([curve], well)[0],
    openMember(id, member) {
      const { name, definition, counts } = recordOf(id);
      if (member > counts.members)
        throw new Error(`This ensemble has only ${counts.members} members.`);
      const study = memberStudy(reader(id).study, definition, member);
      return desk.project().addCase({ name: `${name}, member ${member}`, study, warnings: [] });
    },
  };
}
