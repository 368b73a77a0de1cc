/**
 * Takes the pictures of the README and the guide from the built app. Given a folder, it also saves
 * there each screen at two sizes in both themes, to be looked over.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import UPNG from 'upng-js';
import { AppWindow } from './pages/app-window.ts';
import { Diagnostics } from './pages/diagnostics.ts';
import { Editors } from './pages/editors.ts';
import { Ensembles } from './pages/ensembles.ts';
import { Schemes } from './pages/schemes.ts';
import { launch, ROOT } from './support/launch.ts';

const SMALL = { width: 1280, height: 720 };
const WIDE = { width: 1600, height: 1000 };
const LARGE = { width: 1920, height: 1080 };
const folder = process.argv.at(2);
const home = mkdtempSync(join(tmpdir(), 'octoflood-'));
const app = await launch(home, (page) => page.on('pageerror', console.error));
const window = new AppWindow(app);
const editors = new Editors(window);
const { page, viewer, cases, charts } = window;
page.setDefaultTimeout(300_000);

async function capture(size: typeof SMALL, colorScheme: 'light' | 'dark') {
  await page.setViewportSize(size);
  await page.emulateMedia({ colorScheme });
  await page.mouse.move(size.width / 2, 10);
  await page.waitForTimeout(1500);
  return page.screenshot();
}

/** With a palette, which makes the file several times smaller. */
async function illustrate(name: string, { size = SMALL, dark = false } = {}) {
  const image = UPNG.decode(await capture(size, dark ? 'dark' : 'light'));
  const png = UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 256);
  writeFileSync(join(ROOT, `docs/images/${name}.png`), new Uint8Array(png));
  if (!folder) return;
  for (const other of [LARGE, SMALL]) {
    for (const theme of ['dark', 'light'] as const)
      writeFileSync(
        join(folder, `${name}-${other.width}-${theme}.png`),
        await capture(other, theme),
      );
  }
}

async function runAndGoTo(share: number) {
  await window.press('Run all cases');
  await cases.rows.last().getByText('Finished').waitFor();
  const steps = Number(await page.getByRole('slider').getAttribute('aria-valuemax'));
  const step = Math.round(share * steps);
  await viewer.goTo(step, steps);
  await page.locator(`[data-drawn="waterSaturation ${step}"]`).waitFor();
}

try {
  await window.press('New study');
  await editors.wizard.set({ Name: 'North flank' });
  await illustrate('wizard');
  await editors.wizard.press('Next');
  await editors.wizard.press('Next');
  await editors.wizard.set({ 'Total injection': 300 });
  await editors.wizard.press('Create the study');
  await cases.rename('300 a day');

  await window.select('Rock');
  await illustrate('rock');
  await window.select('Saturation functions');
  await illustrate('saturation');

  await cases.duplicate();
  await cases.rename('600 a day');
  await window.select('Wells');
  await editors.side.set({ 'Total injection': 600 });
  await illustrate('wells');

  await window.select('Overview');
  await runAndGoTo(0.15);
  await charts.change('Field rates', 'Recovery factor');
  await charts.change('Well water cut', 'Field water cut');
  await window.press('Beside the reference case');
  await viewer.referenceStage.and(page.locator('[data-drawn]')).waitFor();
  await illustrate('comparison');
  await window.openTab('Comparison');
  await illustrate('differences', { dark: true });

  await window.chooseFromMenu('Close the project');
  await window.examples.filter({ hasText: /channel/i }).click();
  await window.openTab('Curves');
  await runAndGoTo(0.25);
  await illustrate('workbench', { size: WIDE });
  await window.showWorkspace('Diagnostics');
  await new Diagnostics(page).arrows.first().waitFor();
  await charts.plot('Oil by injector').waitFor();
  await illustrate('diagnostics', { size: WIDE });

  await window.chooseFromMenu('Close the project');
  await window.examples.filter({ hasText: 'Two-well waterflood' }).click();
  await runAndGoTo(1);
  await window.showWorkspace('Ensembles');
  const ensembles = new Ensembles(page);
  await ensembles.button('Define an ensemble').click();
  for (const name of ['Oil viscosity multiplier', 'Porosity multiplier', 'Residual oil'])
    await ensembles.add('Latin hypercube', name);
  await ensembles.settings.set({ Name: 'Rock and oil', Samples: 12 });
  await ensembles.button('Start').click();
  await ensembles.status.getByText('Finished').waitFor();
  await illustrate('ensemble', { size: { width: 1440, height: 860 } });

  await window.chooseFromMenu('Close the project');
  await window.examples.filter({ hasText: 'Two-well waterflood' }).click();
  await window.select('Grid');
  await editors.side.set({ Distortion: 0.6 });
  await window.press('Compare schemes');
  const schemes = new Schemes(page);
  await schemes.set({ Wells: 'At fixed rates' });
  await schemes.tick('tpfa', 'ntpfa-advdiff', 'lps-1', 'icd');
  await schemes.compare();
  await schemes.choose('Error');
  await illustrate('schemes', { size: WIDE });
} finally {
  await app.quit();
  rmSync(home, { recursive: true });
}
