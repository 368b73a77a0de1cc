import { pathToFileURL } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import { chromium, expect } from '@playwright/test';
import { findChromium } from '../scripts/find-chromium.ts';
import { test } from './support/fixtures.ts';
import { isBlue, pixelsOf } from './support/pixels.ts';
import { importTwoRates } from './support/two-rates.ts';

const FAST = '<img src=x> "Fast" & </svg>';

test('a report of three cases is written from the menu, and stands alone', async ({
  start,
}, testInfo) => {
  const window = await start();
  const { cases } = window;
  const path = testInfo.outputPath('study.html');
  await importTwoRates(window, testInfo);
  await cases.rename(FAST);
  await cases.setReference('BASE');
  await cases.runAll();
  for (const name of ['Unrun', 'Left out']) {
    await cases.duplicate();
    await cases.rename(name);
  }

  await test.step('the dialog says which results are missing', async () => {
    await window.chooseFromMenu('Study report');
    await window.page.getByRole('checkbox', { name: 'Left out Not run' }).uncheck();
    await window.expectAccessibleInBothThemes();
    await window.app.chooseFile(path, () => window.press('Write…'));
    const done = window.page.getByRole('dialog', { name: 'Report written' });
    await expect(done).toContainText('“Unrun” has not been run', { timeout: 60_000 });
  });

  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await (await browser.newContext()).newPage();
    const heard: string[] = [];
    page.on('request', (request) => heard.push(request.url()));
    page.on('console', (message) => heard.push(message.text()));
    await page.goto(pathToFileURL(path).href);

    await test.step('it asks for nothing, and names are text', async () => {
      expect(heard.filter((entry) => !entry.startsWith('data:'))).toEqual([page.url()]);
      await expect(page.getByRole('heading', { level: 2 })).toHaveText([
        'Summary',
        'Comparison of cases',
        'BASE',
        FAST,
        'Unrun',
      ]);
      await expect(page.locator('script, img')).toHaveCount(0);
      await expect(page.getByRole('row', { name: /^Water injected/ })).toContainText('+100.0%');
    });

    await test.step('its maps are drawn', async () => {
      const maps = page.getByRole('img', { name: 'Water saturation after' });
      const [slow, fast] = [await pixelsOf(maps.first()), await pixelsOf(maps.last())].map(
        (pixels) => pixels.filter(isBlue).length,
      );
      expect(slow).toBeGreaterThan(5000);
      expect(fast).toBeGreaterThan(1.2 * slow);
      await expect(page.getByRole('img', { name: 'Flow between wells' })).toHaveCount(2);
    });

    await test.step('it is accessible, and fits the width of a sheet of paper', async () => {
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ).toEqual([]);
      await page.emulateMedia({ media: 'print' });
      await page.setViewportSize({ width: 688, height: 1000 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(688);
    });
  } finally {
    await browser.close();
  }
});
