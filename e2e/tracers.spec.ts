import { expect } from '@playwright/test';
import { Editors } from './pages/editors.ts';
import { test } from './support/fixtures.ts';
import { isYellow, pixelsOf } from './support/pixels.ts';

test('a slug and seawater are set up, followed in 3D and read at the producer', async ({
  start,
}) => {
  const window = await start();
  const { page, viewer, charts, inspector } = window;
  const editors = new Editors(window);
  const { side, centre } = editors;
  await editors.newStudy();

  await test.step('the editor checks what is typed', async () => {
    await window.select('Tracers');
    await expect(centre.root).toContainText('No tracers');
    await side.press('Add a slug');
    await side.set({ Name: 'Dye', Unit: 'ppm', 'Along the flow': 2 });
    await centre.set({
      'Concentration of injection 1': 50,
      'End of injection 1': 100,
      'Start of injection 1': 130,
    });
    await expect(centre.root).toContainText('must end after it starts');
    await centre.set({ 'Start of injection 1': 40 });
    await expect(centre.root).not.toContainText('must end after it starts');

    await side.press('Add salinity');
    await expect(side.field('Name')).toHaveValue('SAL');
    await side.type('Name', 'Dye');
    await expect(side.root).toContainText('There is a tracer Dye.');
    await page.keyboard.press('Escape');
    await side.pick('By depth');
    await expect(centre.root).toContainText('In the reservoir at the start');
    await window.expectAccessibleInBothThemes();
  });

  const { injected } = await editors.run('1,800 days');

  const [days, curve] = Object.values(await charts.copyColumns('Dye in produced water'));
  const steps = days.length - 1;

  await test.step('the breakthrough curve rises and falls, and the amounts add up', async () => {
    const peak = Math.max(...curve.filter(Number.isFinite));
    expect(peak).toBeGreaterThan(0.5);
    expect(peak).toBeLessThan(50);
    expect(curve.at(-1)).toBeLessThan(peak / 2);

    await charts.change('Dye in produced water', 'Dye in the field');
    const columns = await charts.copyColumns('Dye in the field');
    const last = (name) => columns[`Dye in the field: ${name} (ppm·sm³)`].at(-1);
    // One of four like injectors has the dye, for 60 of the 1,800 days.
    expect(last('Injected') / ((50 * (injected / 4) * 60) / 1800)).toBeCloseTo(1, 2);
    expect((last('In place') + last('Produced')) / last('Injected')).toBeCloseTo(1, 8);
  });

  await test.step('seawater pushes the brine back in the 3D view', async () => {
    await viewer.colourBy('Tracer SAL');
    await expect(viewer.colourBar).toContainText('Tracer SAL (g/l)');
    const brine = async (step) => {
      await viewer.goTo(step, steps);
      await viewer.waitFor('tracer:SAL', step);
      return (await pixelsOf(viewer.stage)).filter(isYellow).length;
    };
    expect(await brine(8)).toBeLessThan(0.8 * (await brine(2)));
    await viewer.stage.click();
    await expect.poll(() => inspector.number('Tracer SAL (g/l)')).toBeGreaterThanOrEqual(35);
    await window.expectAccessibleInBothThemes();
  });
});
