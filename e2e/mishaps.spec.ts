import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { forcedIntoRigidRock, writeQuarterSpot } from './support/decks.ts';
import { test } from './support/fixtures.ts';
import { isGreen } from './support/pixels.ts';

test('the view follows a run, cancelling keeps its steps, and it resumes', async ({
  start,
}, testInfo) => {
  const window = await start();
  await window.importDeck(
    writeQuarterSpot(testInfo.outputPath('LONG.DATA'), { cells: 40, steps: 4800 }),
  );
  await window.viewer.waitFor('permeabilityX', 0);
  await expect(
    window.page.getByRole('banner').getByRole('button', { name: 'Run', exact: true }),
  ).toBeEnabled();
  await window.page.keyboard.press('ControlOrMeta+Enter');
  await expect(window.viewer.stage).toHaveAttribute('data-drawn', /waterSaturation \d\d/);
  await expect(window.runStatus).toContainText(/Day [\d,]+ of 1,200/);
  await expect.poll(() => window.charts.countPixels('Field rates', isGreen)).toBeGreaterThan(0);

  await window.press('Cancel');
  await expect(window.runStatus).toContainText('Cancelled at day');
  const injected = await window.inspector.number('Water injected');
  expect(injected).toBeGreaterThan(0);

  await window.chooseFromMenu('Close the project');
  await window.recentProjects.click();
  await expect(window.runStatus).toContainText('Cancelled at day');
  expect(await window.inspector.number('Water injected')).toBe(injected);

  await window.press('Resume');
  await expect.poll(() => window.inspector.number('Water injected')).toBeGreaterThan(injected);
});

test('bad files are refused with the place and the cause, and leave nothing', async ({
  start,
}, testInfo) => {
  const window = await start();
  const edit = (text: string) => text.replace('432*0.25', '431*0.25');
  await window.importDeck(writeQuarterSpot(testInfo.outputPath('SHORT.DATA'), { edit }));
  await expect(window.notice).toContainText(/SHORT\.DATA\D+(18|19)\b/);
  await expect(window.notice).toContainText(/PORO.*431/);
  await window.press('Close');

  const project = testInfo.outputPath('notes.octoflood');
  writeFileSync(project, 'These are notes, and no project.');
  await window.openProject(project);
  await expect(window.notice).toContainText('notes.octoflood');
  await window.press('Close');

  await window.page.reload();
  await expect(
    window.page.getByText('The projects that you open will be listed here.'),
  ).toBeVisible();
});

test('an invalid study is kept but not run, and its problem leads to the field', async ({
  start,
}, testInfo) => {
  const window = await start();
  const { page } = window;
  await window.expectAccessibleInBothThemes();
  await window.importDeck(writeQuarterSpot(testInfo.outputPath('QUARTER.DATA')));
  await window.setOption('Refinement levels', 8);
  await window.chooseFromMenu('Close the project');
  await window.recentProjects.click();

  const run = page.getByRole('button', { name: 'Run', exact: true });
  await window.press('1 error');
  await expect(run).toBeDisabled();
  await page
    .getByRole('list', { name: 'Problems' })
    .getByText(/The run needs .* GB/)
    .click();
  await expect(page.getByRole('textbox', { name: 'Refinement levels' })).toBeFocused();
  await window.expectAccessibleInBothThemes();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('0\n');
  await expect(page.getByText('No problems found')).toBeVisible();
  await expect(run).toBeEnabled();
});

test('a failed run says when and where, and leads there', async ({ start }, testInfo) => {
  const window = await start();
  await window.importDeck(
    writeQuarterSpot(testInfo.outputPath('RIGID.DATA'), { edit: forcedIntoRigidRock }),
  );
  await window.press('Run');
  const failure = window.page.getByRole('alert', { name: 'The run failed' });
  await expect(failure).toContainText(/cannot get past 1200[.\d]* days.*compressible/);
  await window.viewer.waitFor('waterSaturation', 12);
  const cell = /\(\d+, \d+, \d+\)/.exec(await failure.innerText())?.[0];
  await window.press(`Inspect cell ${cell}`);
  await expect(window.inspector.title).toHaveText(`Cell ${cell}`);
  await window.press('Open the log');
  await expect(window.page.getByRole('log')).toContainText('cannot get past');
  await window.expectAccessibleInBothThemes();
});
