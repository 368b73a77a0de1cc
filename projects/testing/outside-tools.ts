/** OPM Flow, and the readers of OPM, VTK and spreadsheets, as independent judges of our answers and files. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';

/** Debian's Python packages belong to this interpreter, whichever comes first on the path. */
const PYTHON = '/usr/bin/python3';

export function hasModule(name: string) {
  const probe = `import importlib.util, sys; sys.exit(not importlib.util.find_spec('${name}'))`;
  return spawnSync(PYTHON, ['-c', probe]).status === 0;
}

export function hasFlow() {
  return spawnSync('which', ['flow']).status === 0 && hasModule('opm');
}

function output(command: string, args: string[]) {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 30, timeout: 600_000 } as const;
  const { status, stdout, stderr } = spawnSync(command, args, options);
  if (status !== 0)
    throw new Error(`${command} failed:\n${stdout.slice(-3000)}\n${stderr.slice(-3000)}`);
  return stdout;
}

/** What a script beside this file prints, as JSON. */
function python(script: string, ...args: string[]): unknown {
  return JSON.parse(output(PYTHON, [join(import.meta.dirname, script), ...args]));
}

/** The result files of the case at `base`, which has no extension, as OPM's readers see them. */
export const readWithOpm = (base: string, ...parts: string[]) =>
  python('read-with-opm.py', base, ...parts);
export const readWithVtk = (path: string) => python('read-with-vtk.py', path);
export const readWorkbook = (path: string) => python('read-workbook.py', path);

/** Runs Flow to tight tolerances, and gives the `parts` of its results: summary, restart, init or grid. */
export function runFlow(deck: string, parts = ['summary'], flags: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'flow-'));
  const tight = ['--tolerance-cnv=1e-4', '--tolerance-cnv-relaxed=1e-4', '--tolerance-mb=1e-8'];
  try {
    output('flow', [deck, `--output-dir=${folder}`, '--threads-per-process=1', ...tight, ...flags]);
    return readWithOpm(join(folder, parse(deck).name.toUpperCase()), ...parts);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
