import { DEFAULT_REBALANCE_OPTIONS } from '../../engine/rebalance/options.ts';
import type { Rebalanced, RebalanceProgress } from '../../engine/rebalance/results.ts';
import { StudyError } from '../../engine/study/problem.ts';
import { studyProblems } from '../../engine/study/validate.ts';
import { messageOf } from '../files/file-errors.ts';
import { sendErrand } from '../runs/errands.ts';
import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type { OpenProject } from '../workbench/open-project.ts';
import type { RebalanceApi, RebalanceOutcome, Rebalancing } from './api.ts';

function deliver(project: OpenProject, name: string, found: Rebalanced): RebalanceOutcome {
  const { trials } = found;
  if (found.kind !== 'gain') return { status: found.kind, reason: found.reason, trials };
  const newCase = project.addCase({ name: `${name} rebalanced`, study: found.study, warnings: [] });
  project.startRun(newCase);
  return { status: 'gain', newCase, gain: found.gain, trials };
}

export function rebalanceCalls(desk: Desk): Handlers<RebalanceApi> {
  let latest: Rebalancing | null = null;
  let underWay: AbortController | undefined;

  function announce(state: Rebalancing | null): void {
    latest = state;
    desk.emit('rebalancingChanged', state);
  }

  desk.onClose(() => {
    underWay?.abort();
    underWay = undefined;
    if (latest) announce(null);
  });

  return {
    async rebalanceCase(caseId, chosen) {
      const project = desk.project();
      if (underWay) throw new Error('A rebalancing is under way. Wait for it, or cancel it.');
      const { name: caseName, studyHash } = project.file.cases.get(caseId);
      const study = project.study(caseId);
      const errors = studyProblems(study).filter(({ severity }) => severity === 'error');
      if (errors.length > 0) throw new StudyError(errors);

      const options = { ...DEFAULT_REBALANCE_OPTIONS, ...chosen };
      const subject = { caseId, caseName, studyHash, options };
      const control = (underWay = new AbortController());
      let trials: RebalanceProgress['trials'] = [];
      const onProgress = (progress: RebalanceProgress): void => {
        ({ trials } = progress);
        announce({ ...subject, status: 'running', ...progress });
      };
      onProgress({ trials, done: 0 });

      let outcome: RebalanceOutcome;
      try {
        const errand = { kind: 'rebalance', input: { study, options } } as const;
        const found = await sendErrand(desk.startEngine(), errand, control.signal, onProgress);
        control.signal.throwIfAborted();
        outcome = deliver(project, caseName, found);
      } catch (error) {
        outcome = control.signal.aborted
          ? { status: 'cancelled', trials }
          : { status: 'failed', reason: messageOf(error), trials };
      }
      const ended = { ...subject, ...outcome };
      if (underWay === control) {
        underWay = undefined;
        announce(ended);
      }
      return ended;
    },
    cancelRebalancing() {
      underWay?.abort();
    },
    rebalancing: () => latest,
  };
}
