/** Their modules are loaded on demand, so that a plain run does not wait for them. */
import type { Problem } from '../../engine/study/problem.ts';
import type { Tell } from '../runs/messages.ts';
import type { Job } from './job-folder.ts';

const PROGRESS_INTERVAL_MS = 500;

/** Tells the share of the time covered. */
async function member(input: { folder: string; member: number }, tell: Tell): Promise<void> {
  const { runMember } = await import('./run-member.ts');
  let toldAt = performance.now();
  await runMember(input.folder, input.member, (share) => {
    if (performance.now() - toldAt < PROGRESS_INTERVAL_MS) return undefined;
    toldAt = performance.now();
    return tell(share);
  });
}

async function checkEnsemble({ definition, study }: Job): Promise<Problem[]> {
  const { ensembleProblems } = await import('../../engine/ensemble/member-problems.ts');
  return ensembleProblems(definition, study);
}

export const ENSEMBLES_ERRANDS = { member, checkEnsemble };
