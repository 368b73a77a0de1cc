import { expect } from '@playwright/test';
import { Diagnostics } from './pages/diagnostics.ts';
import { QUARTER_SPOT, writeQuarterSpot } from './support/decks.ts';
import { test } from './support/fixtures.ts';
import { isBlue, isGreen, pixelsOf } from './support/pixels.ts';

const BARRELS_IN_A_CUBIC_METRE = 6.2898;

/** One injector amid four like producers, of which one has a name that looks like markup. */
function fiveSpot(deck: string) {
  const producers = ["'P1' 'G' 1 1", "'P2' 'G' 9 1", "'P3' 'G' 1 9", "'P<i>4' 'G' 9 9"];
  return deck
    .replace("'INJ' 'G' 1 1", "'INJ' 'G' 5 5")
    .replace(/'P\*' 'G'.*/, producers.map((well) => `${well} 1* 'OIL' /`).join('\n '));
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

test('a five-spot is diagnosed, explored, edited and diagnosed again on an octree', async ({
  start,
}, testInfo) => {
  const window = await start();
  const { page, charts } = window;
  const view = new Diagnostics(page);
  const deck = { cells: 9, steps: 6, producer: 'P*', edit: fiveSpot };
  await window.importDeck(writeQuarterSpot(testInfo.outputPath('FIVE.DATA'), deck));

  await test.step('without results, it offers the run', async () => {
    await window.showWorkspace('Diagnostics');
    await expect(view.root).toContainText('Who floods whom?');
    await view.press('Run the case');
    await view.waitFor('1,200 days');
  });

  await test.step('each producer has a quarter of the water', async () => {
    expect(await view.column('Pairs', 'Allocation')).toEqual([25, 25, 25, 25]);
    expect(await view.column('Injectors', 'Water')).toEqual([QUARTER_SPOT.injectionRate]);
    expect(sum(await view.column('Pairs', 'Volume')) / QUARTER_SPOT.poreVolume).toBeCloseTo(1, 1);
    await expect(view.arrows).toHaveCount(4);
    await expect(view.table('Pairs')).toContainText('P<i>4');
    expect((await pixelsOf(view.map)).filter(isBlue).length).toBeGreaterThan(10_000);
    await window.expectAccessibleInBothThemes();
  });

  await test.step('the charts agree with the tables, in the units shown', async () => {
    const [oil] = await view.column('Injectors', 'Oil gained');
    const overTime = await charts.copyColumns('Oil by injector');
    expect(overTime['Oil by injector: INJ (sm³/day)'].at(-1) / oil).toBeCloseTo(1, 2);
    await expect.poll(() => charts.countPixels('Oil by injector', isBlue)).toBeGreaterThan(2000);

    await window.showUnits('Field units');
    await expect(view.table('Injectors')).toContainText('stb/day');
    await charts.change('Injector efficiency', 'Rates by layer');
    const layers = await charts.exportTable('Rates by layer', testInfo.outputPath('layers.csv'));
    expect(layers[0]).toContain('"Injection (stb/day)"');
    const injected = layers.slice(1).map((line) => Number(line.split(',').at(-1)));
    expect(sum(injected) / BARRELS_IN_A_CUBIC_METRE).toBeCloseTo(QUARTER_SPOT.injectionRate, 1);
    // The layers have 400, 100 and 250 mD.
    expect(injected.toSorted((a, b) => b - a)).toEqual([injected[0], injected[2], injected[1]]);
  });

  await test.step('the keyboard chooses a well, reads the map and goes back in time', async () => {
    await view.table('Injectors').getByRole('button', { name: 'INJ', exact: true }).press('Enter');
    await expect(view.findings).toContainText('25% of its water goes to');
    const shares = Object.values(await charts.copyColumns('Allocation of INJ')).slice(1, 5);
    expect(shares.map((values) => Math.round(values.at(-1)))).toEqual([25, 25, 25, 25]);

    await view.press('Well P1');
    await expect(view.table('Pairs').locator('tbody tr')).toHaveCount(1);
    await page.keyboard.press('Escape');
    await expect(view.findings.getByRole('heading', { name: 'The field' })).toBeVisible();

    await view.showField('Forward time of flight');
    await view.map.focus();
    await page.keyboard.press('ArrowRight');
    await expect(view.root.locator('.reading')).toHaveText(/\(6, 5\)\s+[\d.,]+ days/);
    await page.keyboard.press(',');
    await view.waitFor('1,000 days');
  });

  await test.step('an edit marks the results, and a new run replaces them', async () => {
    await window.showWorkspace('Study');
    await window.setOption('Refinement levels', 1);
    await window.showWorkspace('Diagnostics');
    await expect(view.root).toContainText('These results are out of date');
    await view.press('Run again');
    await expect(view.root).not.toContainText('out of date');
    await view.waitFor('1,200 days');
    // The wells now stand in the finer cells just past their middles, which leaves one diagonal symmetric.
    const shares = await view.column('Pairs', 'Allocation');
    expect(shares[0]).toBeGreaterThan(shares[3]);
    expect(Math.abs(shares[1] - shares[2])).toBeLessThan(0.15);
    expect(sum(shares)).toBeCloseTo(100, 0);
    await view.showField('Mobile oil');
    expect((await pixelsOf(view.map)).filter(isGreen).length).toBeGreaterThan(1000);
  });

  await test.step('the same flow is shown as streamlines', async () => {
    await view.press('Streamlines');
    await expect(
      window.viewer.pane.getByRole('button', { name: 'streamlines', pressed: true }),
    ).toBeVisible();
  });
});
