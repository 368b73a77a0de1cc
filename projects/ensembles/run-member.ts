import { memberCount } from '../../engine/ensemble/definition.ts';
import { memberStudy } from '../../engine/ensemble/member-study.ts';
import type { MemberResult } from '../../engine/ensemble/results.ts';
import { simulateMember } from '../../engine/ensemble/simulate-member.ts';
import { fileError } from '../files/file-errors.ts';
import { describeFailure } from '../runs/failure.ts';
import { type Job, JobFolder } from './job-folder.ts';

type OnStep = (share: number) => Promise<void> | undefined;

async function resultOf(job: Job, member: number, onStep?: OnStep): Promise<MemberResult> {
  try {
    const run = simulateMember(memberStudy(job.study, job.definition, member));
    for (let next = run.next(); ; next = run.next()) {
      if (next.done) return next.value;
      await onStep?.(next.value);
    }
  } catch (error) {
    return { status: 'failed', message: describeFailure(error) };
  }
}

/**
 * Runs one member of a job folder, for every runner alike, unless it has its result. A failed
 * simulation is a result too, so this throws only if the folder cannot be read or written.
 */
export async function runMember(path: string, member: number, onStep?: OnStep): Promise<void> {
  const folder = new JobFolder(path);
  if (folder.hasResult(member)) return;
  const job = folder.readJob();
  const members = memberCount(job.definition);
  if (member > members) throw fileError(path, `This ensemble has only ${members} members.`);
  folder.writeResult(member, await resultOf(job, member, onStep));
}
