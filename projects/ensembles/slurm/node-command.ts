import { findPackageJSON } from 'node:module';
import { dirname, join } from 'node:path';
import { type SlurmSettings, splitWords } from '../../../engine/ensemble/slurm-settings.ts';
import { PACKAGE_FOLDER } from '../../files/package-folder.ts';

/** The words that start the `octoflood` command on a node. */
export function nodeCommand({ command }: SlurmSettings): string[] {
  const given = splitWords(command);
  if (given.length > 0) return given;
  // The Node that came with Octoflood lies beside it, so a node that sees the one sees the other.
  const own = findPackageJSON('node', import.meta.url);
  const node = own === undefined ? 'node' : join(dirname(own), 'bin', 'node');
  return [node, join(PACKAGE_FOLDER, 'cli', 'octoflood.js')];
}
