import manifest from '../../package.json' with { type: 'json' };
import { runMember } from '../../projects/ensembles/run-member.ts';
import { InputError } from '../../projects/input-error.ts';

/** All that a task of a job array does. `version` is that of the Octoflood that submitted it. */
export async function slurmTask(folder: string, version: string, member: number): Promise<void> {
  if (version !== manifest.version) {
    throw new InputError(
      `The ensemble is of Octoflood ${version}, but the node has ${manifest.version}, whose results may differ.`,
    );
  }
  await runMember(folder, member);
}
