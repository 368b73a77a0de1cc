import { expect } from '@playwright/test';
import { Editors } from './pages/editors.ts';
import { Preview } from './pages/patterns.ts';
import { test } from './support/fixtures.ts';
import { isBlue, isColoured, pixelsOf } from './support/pixels.ts';

const SMALL = { 'Cells along X': 11, 'Cells along Y': 11, Layers: 2, Heterogeneity: 0 };
const FLOOD = { 'Length of the run': 1000, 'Total injection': 300 };
const STEPS = 34;

test('a pattern is previewed while it is edited, and then seen as streamlines', async ({
  start,
}) => {
  const window = await start();
  const { page, viewer } = window;
  const [editors, preview] = [new Editors(window), new Preview(page)];
  const { side, map } = editors;
  await editors.newStudy(SMALL, {}, FLOOD);

  await test.step('the pattern follows a well that is held, and goes back when that is cancelled', async () => {
    await window.select('Wells');
    await expect(preview.lines).toHaveCount(4);
    expect(await preview.figure('Injection')).toBe(300);
    const even = await preview.figure('Lorenz');

    await editors.well('P1').hover();
    await page.mouse.down();
    await page.mouse.move(...(await editors.pointOn(map, [2.5 / 11, 2.5 / 11])), { steps: 3 });
    await expect.poll(() => preview.figure('Lorenz')).toBeGreaterThan(even + 0.1);
    await expect(side.field('Column I')).toHaveValue('6');
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect.poll(() => preview.figure('Lorenz')).toBe(even);
  });

  await test.step('a new rate shows on the map and in the schedule', async () => {
    await editors.well('I1').click();
    await side.set({ 'Water rate': 175 });
    await expect.poll(() => preview.figure('Injection')).toBe(400);
    await window.expectAccessibleInBothThemes();

    await window.select('Schedule');
    await editors.track('P1').click();
    await expect.poll(() => preview.figure('From I1')).toBeCloseTo((100 * 175) / 400, -0.5);
  });

  await editors.run();
  const count = async (isOf: typeof isBlue) => (await pixelsOf(viewer.stage)).filter(isOf).length;

  await test.step("streamlines have their injectors' colours, and a well shows its own alone", async () => {
    await window.press('Show streamlines');
    await viewer.waitFor('streamlines sweptBy', STEPS);
    await expect(viewer.wellColours).toHaveText(['I1', 'I2', 'I3', 'I4']);
    const [all, first] = [await count(isColoured), await count(isBlue)];
    expect(first / all).toBeGreaterThan(0.15);
    await window.expectAccessibleInBothThemes();

    await viewer.pane.getByRole('button', { name: 'I2', exact: true }).click();
    await expect.poll(() => count(isBlue)).toBeLessThan(0.2 * first);
    await window.select('Overview');
  });

  await test.step('they can show the time of flight, at any step', async () => {
    await viewer.colourBy('Forward time of flight');
    await expect(viewer.colourBar).toContainText('Forward time of flight (days)');
    await viewer.goTo(0, STEPS);
    await expect(viewer.pane).toContainText('Nothing flows at the start');
    await viewer.goTo(2, STEPS);
    await viewer.waitFor('streamlines forwardTime', 2);
  });

  await test.step('the cells show who sweeps them, and the oil that is bypassed', async () => {
    await window.press('Show streamlines');
    await viewer.colourBy('Swept by injector');
    await viewer.waitFor('sweptBy', 2);
    expect((await count(isBlue)) / (await count(isColoured))).toBeGreaterThan(0.15);
    await viewer.colourBy('Bypassed mobile oil');
    await viewer.waitFor('bypassedOil', 2);
  });
});
