/**
 * Following an ensemble on Slurm may submit jobs, with a command and options that its project names.
 * Opening somebody else's project must not run those, so the ones that this user has started are noted.
 */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sha256 } from '../store/hashed-json.ts';
import type { RunnerChoice } from './api.ts';

function markOf(settingsFolder: string, runner: RunnerChoice): string | undefined {
  if (runner.kind !== 'slurm') return undefined;
  const words = [runner.settings.command, runner.settings.options];
  if (words.every((text) => text === '')) return undefined;
  return join(settingsFolder, 'slurm-commands', sha256(JSON.stringify(words)));
}

export function isOwnCommand(settingsFolder: string, runner: RunnerChoice): boolean {
  const mark = markOf(settingsFolder, runner);
  return mark === undefined || existsSync(mark);
}

export function noteOwnCommand(settingsFolder: string, runner: RunnerChoice): void {
  const mark = markOf(settingsFolder, runner);
  if (mark === undefined) return;
  try {
    mkdirSync(dirname(mark), { recursive: true });
    writeFileSync(mark, '');
  } catch {
    // The ensemble then waits to be resumed the next time that its project opens.
  }
}
