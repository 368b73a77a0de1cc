import { expect, type TestInfo } from '@playwright/test';
import type { AppWindow } from '../pages/app-window.ts';
import { writeQuarterSpot } from './decks.ts';

/** Makes a project of BASE, and of DOUBLE at twice its injection, which becomes the case in hand. */
export async function importTwoRates(window: AppWindow, testInfo: TestInfo) {
  const doubled = (text: string) => text.replace("'RATE' 150", "'RATE' 300");
  await window.importDeck(writeQuarterSpot(testInfo.outputPath('BASE.DATA')));
  await window.app.chooseFile(
    writeQuarterSpot(testInfo.outputPath('DOUBLE.DATA'), { edit: doubled }),
    () => window.press('Import a deck as a new case'),
  );
  await expect(window.cases.rows).toHaveCount(2);
}
