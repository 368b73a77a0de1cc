import { expect } from '@playwright/test';
import { Schemes } from './pages/schemes.ts';
import { writeQuarterSpot } from './support/decks.ts';
import { test } from './support/fixtures.ts';
import { type Colour, isYellow } from './support/pixels.ts';

const isAboveBounds = ([r, g, b]: Colour) => r > 150 && g < 50 && b < 50;
const isBelowBounds = ([r, g, b]: Colour) => r > 220 && b > 190 && g < 180;

test('schemes are compared on published problems, with no project open', async ({ start }) => {
  const window = await start();
  const { page } = window;
  const schemes = new Schemes(page);
  await window.press('Compare schemes');

  await test.step('a consistent scheme converges at second order, and tpfa not at all', async () => {
    await schemes.set({ 'Published problem': '2D · Mild anisotropy', Mesh: 'Wavy quadrilaterals' });
    await schemes.tick('tpfa', 'icd');
    await schemes.compare();
    expect(await schemes.figure('icd', 'Order')).toBeCloseTo(2, 0);
    expect(await schemes.figure('tpfa', 'Order')).toBeLessThan(0.4);
    for (const title of ['Convergence', 'Cost', 'Iterations'])
      await expect(schemes.plot(title).locator('circle')).toHaveCount(6);
    await schemes.choose('Error');
    expect(await schemes.countPixels('tpfa', isYellow)).toBeGreaterThan(100);
    expect(await schemes.countPixels('icd', isYellow)).toBe(0);
  });

  await test.step('cells outside the bounds are marked, and a refusal names other schemes', async () => {
    await schemes.set({ 'Published problem': '2D · Two wells in a sealed square', Levels: '1' });
    await schemes.tick('tpfa', 'icd', 'diamond-tri');
    await schemes.compare();
    await expect(schemes.card('tpfa')).toContainText('Within bounds');
    await expect(schemes.card('icd')).toContainText(/\d+ cells outside/);
    for (const marked of [isAboveBounds, isBelowBounds]) {
      expect(await schemes.countPixels('icd', marked)).toBeGreaterThan(100);
      expect(await schemes.countPixels('tpfa', marked)).toBe(0);
    }
    await expect(schemes.card('diamond-tri')).toContainText(/Not supported.*triangles.*icd/);
    await expect(schemes.card('diamond-tri').locator('canvas')).toHaveCount(0);
    await window.expectAccessibleInBothThemes();
  });

  await test.step('the keyboard starts a long comparison, cancels it and leaves', async () => {
    await schemes.set({ 'Published problem': '2D · A heat front, κ = u³', Levels: '5' });
    await schemes.tick('vlps-d');
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(schemes.status).toContainText('Solving vlps-d');
    await page.keyboard.press('ControlOrMeta+.');
    await expect(schemes.status).toHaveText('Cancelled');
    await page.keyboard.press('Escape');
    await expect(schemes.view).toBeHidden();
    await expect(page.getByRole('button', { name: 'Compare schemes' })).toBeFocused();
  });
});

test('schemes are compared on a layer of the study', async ({ start }, testInfo) => {
  const window = await start();
  const { page } = window;
  const schemes = new Schemes(page);
  await window.importDeck(writeQuarterSpot(testInfo.outputPath('BASE.DATA')));
  await expect(window.cases.rows).toHaveCount(1);
  await window.chooseFromMenu('Compare schemes');
  await schemes.tick('tpfa', 'icd', 'dmp-minimal');
  await schemes.compare();

  // The grid is K-orthogonal, where the three are one scheme.
  const error = await schemes.figure('tpfa', 'Error');
  expect(error).toBeGreaterThan(0);
  expect(await schemes.figure('icd', 'Error')).toBe(error);
  expect(await schemes.figure('dmp-minimal', 'Error')).toBe(error);
  await expect(schemes.card('icd').getByTitle('INJ')).toBeVisible();
  await schemes.card('icd').getByRole('img').hover();
  await expect(schemes.card('tpfa')).toContainText(/\d bar/);

  const least = await schemes.figure('tpfa', 'Least (bar)');
  await window.showUnits('Field units');
  expect(await schemes.figure('tpfa', 'Least (psi)')).toBeCloseTo(14.5038 * least, -1);

  await schemes.set({ Wells: 'At fixed rates' });
  await schemes.compare();
  await expect(schemes.notes).toContainText('rates');
  expect(await schemes.figure('tpfa', 'Error')).toBeLessThan(error);

  await schemes.button('Close the comparison').click();
  await window.setOption('Largest time step', 3);
  await window.press('Compare schemes');
  await expect(schemes.view).toContainText('not of the study as it is now');
});
