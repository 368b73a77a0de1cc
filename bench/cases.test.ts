import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { octoflood } from '../cli/testing/command.ts';
import { caseDeck, caseFolder, COMPARE, REFERENCE_CASES } from './cases.ts';
import { readSummary } from './product.ts';

async function runCase(name, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'octoflood-case-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { status, stderr } = await octoflood(
    folder,
    'run',
    caseDeck(name),
    '--out',
    folder,
    ...flags,
  );
  expect(status, stderr).toBe(0);
  const run = JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8'));
  expect(run.massBalanceError).toBeLessThan(1e-6);
  return { run, summary: join(folder, 'summary.csv') };
}

function expectAgreement(name, summary, ...flags) {
  const { status, stdout, stderr } = spawnSync(
    'python3',
    [COMPARE, caseFolder(name), summary, ...flags],
    { encoding: 'utf8' },
  );
  expect(status, stdout + stderr).toBe(0);
}

function finalMiss(summary, name, column) {
  const truth = readSummary(join(caseFolder(name), 'reference.csv'));
  return Math.abs(readSummary(summary)[column].at(-1) / truth[column].at(-1) - 1);
}

describe.skipIf(!existsSync(COMPARE))("against OPM Flow's answers", { timeout: 600_000 }, () => {
  test.each(REFERENCE_CASES)('$name agrees with default settings', async ({ name }) => {
    expectAgreement(name, (await runCase(name)).summary);
  });

  async function expectTightAgreement({ name, smallStep }) {
    const { summary } = await runCase(name, '--max-step', String(smallStep));
    expectAgreement(name, summary, '--tight');
  }
  const stepped = REFERENCE_CASES.filter(({ smallStep }) => smallStep);
  const aquifer = stepped.find(({ name }) => name === 'ct-aquifer');

  test.each(stepped.filter((entry) => entry !== aquifer))(
    '$name agrees tightly at small steps',
    expectTightAgreement,
  );

  // A stated limit: see "Agreement with OPM Flow" in docs/performance.md.
  test.fails("ct-aquifer misses tightly, by the reference's unconverged first step", () =>
    expectTightAgreement(aquifer),
  );

  test.each([
    ['two-well-45', 'ntpfa'],
    ['two-well-45', 'dmp'],
    ['two-well-45', 'lps'],
    ['two-well-135', 'ntpfa'],
    ['two-well-135', 'dmp'],
    ['two-well-135', 'lps'],
  ])("distorted, %s ends at the orthogonal grid's totals with %s", async (name, flux) => {
    const { summary } = await runCase(`${name}-distorted`, '--flux', flux);
    expect(finalMiss(summary, name, 'FOPT')).toBeLessThan(0.006);
    expect(finalMiss(summary, name, 'FWPT')).toBeLessThan(0.025);
  });

  test.each([
    ['shifttop-fault', '--flux ntpfa'],
    ['shifttop-fault', '--refine 1 --coarsen 1'],
    ['reek-ow', '--coarsen 1'],
  ])("faulted, %s conserves mass and ends near Flow's oil with %s", async (name, flags) => {
    const { summary } = await runCase(name, ...flags.split(' '));
    expect(finalMiss(summary, name, 'FOPT')).toBeLessThan(0.03);
  });

  test('egg, coarsened twice, ends within 1% on at most 60% of its cells', async () => {
    const { run, summary } = await runCase('egg', '--coarsen', '2');
    expect(finalMiss(summary, 'egg', 'FOPT')).toBeLessThan(0.01);
    expect(run.meanCells).toBeLessThan(0.6 * 18_553);
  });
});
