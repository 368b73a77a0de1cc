import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { QUARTER_SPOT } from './support/decks.ts';
import { test } from './support/fixtures.ts';
import { isOrange } from './support/pixels.ts';
import { importTwoRates } from './support/two-rates.ts';

const FAST = '<i>Fast</i>';

test('two cases are queued, compared, saved elsewhere and found again', async ({
  start,
}, testInfo) => {
  let window = await start();
  let { page, cases, charts, viewer } = window;
  await importTwoRates(window, testInfo);
  await cases.rename(FAST);
  await cases.setReference('BASE');
  await cases.runAll();

  await test.step('one switch takes a case out of every chart', async () => {
    await charts.change('Field rates', 'Field oil total');
    const orange = async () => [
      await charts.countPixels('Field oil total', isOrange),
      await charts.countPixels('Well water cut', isOrange),
    ];
    await expect.poll(async () => Math.min(...(await orange()))).toBeGreaterThan(80);
    await cases.chartSwitch(FAST).click();
    await expect.poll(orange).toEqual([0, 0]);
    await cases.chartSwitch(FAST).click();
  });

  await test.step('curves are drawn as differences from the reference', async () => {
    await charts.change('Field oil total', 'Field totals');
    await window.press('Differences from the reference case');
    const columns = await charts.copyColumns('Field totals, difference');
    const extra = (name: string) => columns[`Field totals, difference: ${name}, ${FAST} (sm³)`][12];
    expect(extra('Injection')).toBeCloseTo(1200 * QUARTER_SPOT.injectionRate, -1);
    expect((extra('Oil') + extra('Water')) / extra('Injection')).toBeCloseTo(1, 2);
    await window.press('Differences from the reference case');
  });

  await test.step('the fronts stand side by side, under one camera', async () => {
    await viewer.goTo(2, 12);
    await window.press('Beside the reference case');
    await viewer.waitFor('waterSaturation', 2);
    await expect(viewer.referenceStage).toHaveAttribute('data-drawn', 'waterSaturation 2');
    const [fast, base] = [await viewer.coverage(), await viewer.coverage(viewer.referenceStage)];
    expect(fast.swept).toBeGreaterThan(1.4 * base.swept);
    await window.drag(viewer.referenceStage, 0, 90);
    await expect
      .poll(async () => (await viewer.coverage()).drawn)
      .toBeGreaterThan(1.2 * fast.drawn);
    expect((await viewer.coverage(viewer.referenceStage)).drawn).toBeCloseTo(
      (await viewer.coverage()).drawn,
      2,
    );
  });

  await test.step('what differs is listed, with what comes of it', async () => {
    await window.openTab('Comparison');
    await expect(page.getByRole('table', { name: 'What differs' }).locator('tbody tr')).toHaveText([
      /Title\s*BASE\s*DOUBLE/,
      /Well INJ, water rate\s*150 sm³\/day\s*300 sm³\/day/,
    ]);
    await expect(page.getByRole('row', { name: 'Water injected' })).toContainText('+100.0%');
    await expect(page.locator('i:not([class])')).toHaveCount(0);
    await window.expectAccessibleInBothThemes();
    await window.press('Beside the reference case');
    await window.openTab('Curves');
  });

  await test.step('a deleted case comes back with its results', async () => {
    await cases.act('BASE', 'Delete');
    await expect(cases.rows).toHaveCount(1);
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(cases.row('BASE')).toContainText('Finished · Reference');
  });

  await test.step('the curves are exported, and the import is accounted for', async () => {
    const path = testInfo.outputPath('curves.csv');
    await window.chooseFromMenu('Export…');
    await window.expectAccessibleInBothThemes();
    await window.app.chooseFile(path, () => window.press('Export…'));
    await expect(page.getByRole('list', { name: 'Files written' })).toHaveText(path);
    expect(readFileSync(path, 'utf8')).toContain('WOPR:PROD');
    await window.press('Close');
    await window.chooseFromMenu('Import report');
    await expect(page.getByRole('region', { name: 'Read' })).toContainText('WCONINJE');
    await window.expectAccessibleInBothThemes();
    await window.press('Close');
  });

  await test.step('nothing is lost on saving elsewhere, quitting and reopening', async () => {
    await window.showUnits('Field units');
    await viewer.goTo(12, 12);
    await viewer.waitFor('waterSaturation', 12);
    const seen = async () => ({
      cases: await cases.rows.allInnerTexts(),
      facts: await window.inspector.pane.innerText(),
      curves: await charts.copyColumns('Well water cut'),
    });
    const before = await seen();
    await window.app.chooseFile(testInfo.outputPath('Handed over'), () =>
      window.chooseFromMenu('Save as…'),
    );
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Handed over');

    window = await start();
    ({ page, cases, charts, viewer } = window);
    await window.openProject(testInfo.outputPath('Handed over.octoflood'));
    await viewer.waitFor('waterSaturation', 12);
    expect(await seen()).toEqual(before);
    expect((await viewer.coverage()).swept).toBeGreaterThan(0.8);
  });
});
