import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { PACKAGE_FOLDER } from '../../../files/package-folder.ts';

const SCRIPT = join(PACKAGE_FOLDER, 'scripts', 'slurm.sh');

/** Says so if it has not. With OCTOFLOOD_REQUIRE_SLURM set, the tests run and fail instead. */
export function hasSlurm() {
  const { status, stdout } = spawnSync(SCRIPT, ['missing'], { encoding: 'utf8' });
  if (process.env.OCTOFLOOD_REQUIRE_SLURM || (status === 0 && stdout === '')) return true;
  const packages = status === 0 ? `: ${stdout.trim().replaceAll('\n', ' ')}` : '.';
  process.stderr.write(
    `Skipping the tests on a real Slurm. They need Debian's packages${packages}\n`,
  );
  return false;
}

/** Starts a cluster, which this process and its children then use. Gives what stops it. */
export function startSlurm(...settings) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'slurm-')));
  execFileSync(SCRIPT, ['start', folder, ...settings]);
  // These could send a job to another cluster.
  for (const name of Object.keys(process.env))
    if (/^S(LURM|BATCH|QUEUE|CANCEL|CONTROL)_/.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv('SLURM_CONF', join(folder, 'slurm.conf'));
  return () => {
    execFileSync(SCRIPT, ['stop', folder]);
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  };
}

/** The states of the tasks that have not ended. */
export function queued() {
  const listing = execFileSync('squeue', ['--noheader', '--array', '--format=%T']);
  return String(listing).split('\n').filter(Boolean);
}
