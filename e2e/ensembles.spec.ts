import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import type { AppWindow } from './pages/app-window.ts';
import { Ensembles } from './pages/ensembles.ts';
import { Form } from './pages/form.ts';
import { QUARTER_SPOT, writeQuarterSpot } from './support/decks.ts';
import { test } from './support/fixtures.ts';

/** Nothing can give, so a flood fails if it injects more than the 200 sm³ a day that can be produced. */
const withChokedProducer = (deck: string) =>
  deck.replaceAll('1E-6', '0').replace('1* 600', '1* 1E35').replace("'BHP' 5*", "'LRAT' 3* 200 1*");

async function beginEnsemble(window: AppWindow, deck: string) {
  const ensembles = new Ensembles(window.page);
  await window.importDeck(deck);
  await expect(window.cases.rows).toHaveCount(1);
  await window.showWorkspace('Ensembles');
  await ensembles.button('Define an ensemble').click();
  return ensembles;
}

test('a Latin hypercube gives bands, a tornado and members that open as cases', async ({
  start,
}, testInfo) => {
  const window = await start();
  const ensembles = await beginEnsemble(
    window,
    writeQuarterSpot(testInfo.outputPath('BASE.DATA'), { cells: 6 }),
  );
  const { poreVolume, connateWater } = QUARTER_SPOT;

  await test.step('a bad range is shown at its field, and nothing starts', async () => {
    await expect(ensembles.button('Start')).toBeDisabled();
    const skin = await ensembles.add('Latin hypercube', 'Skin shift');
    await skin.set({ Least: 0, Greatest: 1 });
    const porosity = await ensembles.add('Latin hypercube', 'Porosity multiplier');
    await porosity.set({ Least: -1 });
    await expect(porosity.root).toContainText('must be above 0');
    await ensembles.button('Start').click();
    await expect(porosity.field('Least')).toBeFocused();

    await porosity.set({ Least: 0.7, Greatest: 9 });
    await ensembles.button('Start').click();
    await expect(porosity.root).toContainText(/cannot be .*orosity/);
    await expect(ensembles.list).toContainText('Not started');
    await window.expectAccessibleInBothThemes();
    await porosity.set({ Greatest: 1.3 });
  });

  await ensembles.settings.set({ Samples: 6 });
  await expect(ensembles.readiness).toHaveText('6 members');
  await ensembles.button('Start').click();
  await expect(ensembles.status).toHaveText('Finished');
  await expect(ensembles.statistics).toContainText('From 6 of 6 members. P90 is the low value');
  const oil = await ensembles.column('Oil produced');

  await test.step('there is a member in each stratum, and it has the oil of its porosity', async () => {
    const multipliers = await ensembles.column('Porosity multiplier');
    expect(multipliers.map((value) => Math.floor((value - 0.7) / 0.1)).sort()).toEqual([
      0, 1, 2, 3, 4, 5,
    ]);
    for (const [n, inPlace] of (await ensembles.column('Initial oil in place')).entries())
      expect(inPlace / (poreVolume * (1 - connateWater))).toBeCloseTo(multipliers[n], 2);
  });

  await test.step('the percentiles are those of the table, and the bands end on them', async () => {
    const initial = await ensembles.column('Initial oil in place');
    const left = initial.map((inPlace, n) => inPlace - oil[n]);
    await ensembles.change('Oil rate', 'Oil in place');
    await expect(window.charts.panel('Oil in place')).toBeVisible();
    const bands = await window.charts.copyColumns('Oil in place');
    for (const [n, label] of ['P90 (low)', 'P50', 'P10 (high)'].entries()) {
      // Of six members, each percentile lies halfway between two.
      const percentile = (values: number[]) => {
        const sorted = values.toSorted((a, b) => a - b);
        return (sorted[2 * n] + sorted[2 * n + 1]) / 2;
      };
      expect(await ensembles.headline(label)).toBeCloseTo(percentile(oil), -1);
      expect(bands[`Oil in place: ${label} (sm³)`].at(-1)).toBeCloseTo(percentile(left), -1);
    }
    await expect(window.charts.plot('Tornado')).toHaveAccessibleName(
      /first: Porosity multiplier; Skin shift/,
    );
    const tooltip = window.page.locator('.chart-tooltip:visible');
    await window.charts.plot('Oil in place').hover();
    await expect(tooltip.filter({ hasText: 'P50' })).toContainText('6 of 6');
    await window.charts.plot('Tornado').hover();
    await expect(tooltip.filter({ hasText: 'fitted' })).toContainText('from 6 members');
    await window.expectAccessibleInBothThemes();

    const median = await ensembles.headline('P50');
    await window.showUnits('Field units');
    expect((await ensembles.headline('P50')) / median).toBeCloseTo(6.29, 2);
    await window.showUnits('Metric units');
  });

  await test.step('the keyboard opens a member as a case, whose run gives the same oil', async () => {
    await ensembles.member(4).press('Enter');
    await ensembles.button('Open as a case').press('Enter');
    await expect(window.cases.rows).toHaveCount(2);
    await window.runToEnd();
    await expect(window.inspector.pane).toContainText(`${oil[3].toLocaleString('en')} sm³`);
  });
});

test('an ensemble that Slurm refuses runs here, and its failed member is reported', async ({
  start,
}, testInfo) => {
  // The only sbatch within reach refuses as a cluster does.
  const PATH = testInfo.outputPath('bin');
  const refusal = 'sbatch: error: invalid partition specified: <b>night</b>';
  mkdirSync(PATH);
  writeFileSync(join(PATH, 'sbatch'), `#!/bin/sh\necho '${refusal}' >&2\nexit 1\n`, {
    mode: 0o755,
  });
  const window = await start({ PATH });
  const deck = writeQuarterSpot(testInfo.outputPath('RIGID.DATA'), {
    cells: 6,
    edit: withChokedProducer,
  });
  const ensembles = await beginEnsemble(window, deck);

  const rate = await ensembles.add('Sweep', 'Injection rate multiplier');
  await rate.set({ Values: '1,500' });
  await ensembles.button('Start').click();
  await expect(rate.root).toContainText('type 1.500 or 1, 500');
  await rate.set({ Values: '1, 500' });
  await ensembles.settings.pick('Slurm');
  await ensembles.settings.set({ Partition: 'night' });
  await ensembles.button('Start').click();
  await expect(ensembles.interruption).toContainText(refusal);

  await ensembles.button('Change where it runs…').click();
  const dialog = new Form(window.page.getByRole('dialog'));
  await expect(dialog.field('Partition')).toHaveValue('night');
  await dialog.pick('This machine');
  await dialog.press('Run');
  await expect(ensembles.status).toHaveText('Finished, 1 failed');
  await expect(ensembles.failures).toContainText(/1 of 2 members failed.*Member 2 \w+/);
  await expect(ensembles.statistics).toContainText('From 1 of 2 members; 1 failed.');
  await expect(ensembles.view).toContainText('Too few members have finished');
  await window.expectAccessibleInBothThemes();
});

test('realisations are cancelled, resumed in a later start of the app, and deleted', async ({
  start,
}, testInfo) => {
  let window = await start();
  let ensembles = await beginEnsemble(window, writeQuarterSpot(testInfo.outputPath('BASE.DATA')));
  await ensembles.add('Permeability realisations', 'Perturbed field');
  await ensembles.settings.set({ Name: 'Rock', Samples: 60, Cores: 1 });
  await ensembles.button('Start').click();
  await expect(ensembles.statistics).toBeVisible();
  await ensembles.button('Cancel').click();
  await expect(ensembles.status).toContainText('Cancelled');
  const cancelled = await ensembles.status.innerText();
  const [first] = await ensembles.column('Oil produced');

  window = await start();
  ensembles = new Ensembles(window.page);
  await window.recentProjects.first().click();
  await window.showWorkspace('Ensembles');
  await expect(ensembles.status).toHaveText(cancelled);
  await ensembles.button('Resume').click();
  const finished = (status: string) => Number(/(\d+) of/.exec(status)?.[1]);
  await expect
    .poll(async () => finished(await ensembles.status.innerText()))
    .toBeGreaterThan(finished(cancelled));
  await expect.poll(async () => (await ensembles.column('Oil produced'))[1]).toBeGreaterThan(0);
  const [kept, second] = await ensembles.column('Oil produced');
  expect(kept).toBe(first);
  expect(second).not.toBe(first);

  await ensembles.change('Actions for the ensemble', 'Delete…');
  await window.press('Delete');
  await expect(ensembles.button('Define an ensemble')).toBeVisible();
});
