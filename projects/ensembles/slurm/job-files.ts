/** The batch scripts and the logs of job arrays, which lie in the job folder. */
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { explainingFileErrors } from '../../files/file-errors.ts';
import { replaceTextFile } from '../../files/replace-file.ts';
import type { JobArray, Task } from './ticket.ts';

const SUBFOLDER = 'slurm';
const QUOTED_LINES = 5;
const QUOTED_CHARACTERS = 1000;

/** Only the members' numbers are written into it. The command and its paths come as arguments. */
export function writeScript(folder: string, { name, members }: JobArray): string {
  const path = join(folder, SUBFOLDER, `${name}.sh`);
  const lines = [
    '#!/bin/sh',
    `member=$(set -- ${members.join(' ')}; shift "$SLURM_ARRAY_TASK_ID"; echo "$1")`,
    'echo "Member $member, on $SLURMD_NODENAME"',
    'exec "$@" "$member"',
  ];
  explainingFileErrors(folder, () => {
    mkdirSync(join(folder, SUBFOLDER), { recursive: true });
    replaceTextFile(path, `${lines.join('\n')}\n`);
  });
  return path;
}

/** For `sbatch --output`, in which % starts a symbol. A backslash would turn all symbols off. */
export function logPattern(folder: string, { name }: JobArray): string {
  if (folder.includes('\\')) return '/dev/null';
  return join(folder.replaceAll('%', '%%'), SUBFOLDER, `${name}_%a.log`);
}

/** The end of a task's log, or undefined if it has none. */
export function readLog(folder: string, { array, index }: Task): string | undefined {
  try {
    const log = readFileSync(join(folder, SUBFOLDER, `${array.name}_${index}.log`), 'utf8');
    return log.trim().split('\n').slice(-QUOTED_LINES).join('\n').slice(-QUOTED_CHARACTERS);
  } catch {
    return undefined;
  }
}
