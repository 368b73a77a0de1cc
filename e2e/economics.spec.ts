import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { formatMoney } from '../engine/economics/money.ts';
import { lineDrive } from '../engine/testing/line-drives.ts';
import { studyToJson } from '../projects/formats/study-json.ts';
import { Economics } from './pages/economics.ts';
import { test } from './support/fixtures.ts';

async function open(window, study) {
  const path = test.info().outputPath('Line.json');
  writeFileSync(path, studyToJson(study));
  await window.importDeck(path);
  await window.showWorkspace('Economics');
  return new Economics(window.page);
}

test('a flood is valued at the user’s prices, and rebalanced into a new case', async ({
  start,
}) => {
  let window = await start();
  const economics = await open(window, lineDrive());
  const { settings, rebalancing } = economics;

  await test.step('prices give the NPV and the economic limit', async () => {
    await expect(economics.case('Line')).toContainText('Not run');
    await window.press('Run 1 case');
    await expect(economics.case('Line')).toContainText('Not reached');
    // Two injectors put in 20 sm³ a day each, for 960 days.
    await settings.set({
      'Oil price': 0,
      'Injected water': 10,
      'Produced water': 0,
      'Discount rate': 0,
    });
    await expect(economics.case('Line')).toContainText(/Never pays.*-\$384K/);
    await settings.type('Discount rate', 150);
    await expect(settings.root.getByRole('alert')).toContainText('up to 100');
    await settings.set({ 'Discount rate': 8, 'Oil price': 100, 'Injected water': 60 });

    const [days, npv] = Object.values(await window.charts.copyColumns('Net present value'));
    const peak = npv.indexOf(Math.max(...npv));
    expect(npv.at(-1)).toBeLessThan(npv[peak]);
    await expect(economics.case('Line')).toContainText(
      `${days[peak]} days${formatMoney(npv[peak])}`,
    );
  });

  await test.step('rebalancing gains oil for the same water', async () => {
    await settings.set({ Periods: 3, 'Most simulations': 6 });
    await rebalancing.press('Rebalance injection');
    await expect(economics.status).toHaveText('A gain for Line, in 6 simulations');
    expect(parseFloat(await economics.figure('Oil').innerText())).toBeGreaterThan(5);
    await expect(economics.figure('Water injected')).toHaveText('0.00%');
    const [before, ...after] = await economics
      .row('Rates by period', 'B')
      .getByRole('cell')
      .allInnerTexts();
    expect([before, after.length]).toEqual(['20', 3]);
    expect(Number(after[2])).toBeGreaterThan(20);
    await expect(economics.case('Line rebalanced')).toContainText(
      await economics.figure('NPV').innerText(),
    );
    await window.expectAccessibleInBothThemes();
    await rebalancing.press('Line rebalanced');
    await expect(window.cases.row('Line rebalanced')).toContainText('Finished');
  });

  await test.step('the prices and the case are kept in the project', async () => {
    window = await start();
    await window.recentProjects.first().click();
    await window.showWorkspace('Economics');
    const again = new Economics(window.page);
    await expect(again.settings.field('Injected water')).toHaveValue('60');
    await expect(again.case('Line rebalanced')).toContainText('+$');
  });
});

test('rebalancing can be cancelled, and says when it finds no gain', async ({ start }) => {
  const window = await start();
  const economics = await open(window, lineDrive({ at: 15, numerics: { maxStep: 1 } }));
  await economics.rebalancing.press('Rebalance injection');
  await expect(economics.rebalancing.root).toContainText('Simulation 1 of at most 20');
  await economics.rebalancing.press('Cancel');
  await expect(economics.status).toContainText('was cancelled');

  await window.showWorkspace('Study');
  await window.setOption('Largest time step', 100);
  await window.showWorkspace('Economics');
  await economics.rebalancing.press('Rebalance injection');
  await expect(economics.status).toHaveText('No gain for Line, in 1 simulation');
  await expect(economics.rebalancing.root).toContainText('in balance already');
  await expect(economics.case('Line rebalanced')).toHaveCount(0);
});
