import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { expect, it, onTestFinished, vi } from 'vitest';
import { SCHEMES } from '../../engine/schemes/catalogue.ts';
import { scratchFolder } from '../../projects/testing/scratch-folder.ts';
import { octoflood } from '../testing/command.ts';
import { verify } from './verify.ts';

it('finds no miss in the default set of any scheme', { timeout: 900_000 }, async () => {
  const folder = scratchFolder();
  const { status, stdout } = await octoflood(folder, 'verify');
  expect(stdout.split('\n').filter((line) => /MISS|Missed|no solution/.test(line))).toEqual([]);
  expect(status).toBe(0);
  for (const { name } of SCHEMES) expect(stdout).toMatch(new RegExp(`^${name}: `, 'm'));
  expect(stdout).toMatch(/^ +published +5\.190e-3 +1\.210e-3/m);
  expect(readdirSync(folder)).toEqual([]);
});

it('refuses an unknown scheme and a folder that it cannot write to, before any work', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'file'), '');
  for (const [args, message] of [
    [['best'], /no scheme "best".*icd/],
    [['--full', '--out', 'file'], /file: A file stands/],
    [['--out', 'report'], /--full/],
  ]) {
    const ended = await octoflood(folder, 'verify', ...args);
    expect(ended).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  }
});

/** Our errors are three times the published ones. */
function poorTest(deviation) {
  return {
    scheme: 'icd',
    title: 'Wells <a> & |b|',
    source: 'Table 1',
    levels: [1, 2, 4],
    quick: 1,
    figures: [{ kind: 'error', name: 'L2', published: [0.16, 0.04, 0.01], deviation }],
    run: (n) => ({ cells: 16 * n * n, min: 0, max: 1, figures: { L2: 0.48 / n ** 2 } }),
  };
}

function printed() {
  const spy = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.join('');
}

it('fails on a miss', () => {
  const output = printed();
  expect(() => verify('icd', {}, [poorTest()])).toThrow('Figures were missed by icd.');
  expect(output()).toMatch(/L2 +4\.800e-1 +MISS\n +published +1\.600e-1/);
});

it('writes a stated deviation with both numbers and its reason, and does not fail', async () => {
  const [out, output] = [scratchFolder(), printed()];
  verify('icd', { full: true, out }, [poorTest('The mesh is only a picture.')]);
  expect(output()).toMatch(/0 passed, 1 with a stated deviation, 0 missed/);
  const page = readFileSync(join(out, 'verification-icd.md'), 'utf8');
  expect(page).toMatch(/4\.800e-1 .* 2\.00 \| stated deviation[^]*1\.600e-1[^]*only a picture/);
  expect(await format(page, { parser: 'markdown' })).toBe(page);
  expect(readFileSync(join(out, 'verification/icd.svg'), 'utf8')).toContain('Wells &lt;a> &amp;');
});
