import { mkdirSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';
import { AppWindow } from '../pages/app-window.ts';
import { launch, type Launched, LAUNCHER } from './launch.ts';

/**
 * `start` launches the app, with any changes to its environment, after quitting the one before.
 * Any console error fails the test.
 */
export const test = base.extend<{ start: (env?: Record<string, string>) => Promise<AppWindow> }>({
  start: async ({ browserName }, use, testInfo) => {
    testInfo.annotations.push({ type: 'launcher', description: `${LAUNCHER} (${browserName})` });
    const home = testInfo.outputPath('home');
    mkdirSync(home, { recursive: true });
    const errors: string[] = [];
    let app: Launched | undefined;

    function watch(page: Page) {
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => {
        if (message.type() === 'error') errors.push(message.text());
      });
    }

    await use(async (env) => {
      await app?.quit();
      app = await launch(home, watch, env);
      return new AppWindow(app);
    });

    try {
      if (testInfo.status !== testInfo.expectedStatus)
        await app?.page.screenshot({ path: testInfo.outputPath('failure.png') });
    } finally {
      await app?.quit();
    }
    expect(errors).toEqual([]);
  },
});
