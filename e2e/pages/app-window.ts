import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import type { Launched } from '../support/launch.ts';
import { Cases } from './cases.ts';
import { Charts } from './charts.ts';
import { Inspector } from './inspector.ts';
import { Viewer } from './viewer.ts';

export class AppWindow {
  readonly app: Launched;
  readonly page: Page;
  readonly viewer: Viewer;
  readonly cases: Cases;
  readonly charts: Charts;
  readonly inspector: Inspector;
  readonly runStatus: Locator;
  readonly notice: Locator;
  readonly recentProjects: Locator;
  readonly examples: Locator;

  constructor(app: Launched) {
    const { page } = app;
    this.app = app;
    this.page = page;
    this.viewer = new Viewer(page);
    this.cases = new Cases(page);
    this.charts = new Charts(app);
    this.inspector = new Inspector(page);
    this.runStatus = page.getByRole('status', { name: 'Run status' });
    this.notice = page.getByRole('dialog', { name: /could not/ });
    this.recentProjects = page.getByRole('region', { name: 'Recent projects' }).getByRole('button');
    this.examples = page.getByRole('region', { name: 'Examples' }).getByRole('button');
  }

  press(name: string) {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  importDeck(path: string) {
    return this.app.chooseFile(path, () => this.press('Import a deck'));
  }

  openProject(path: string) {
    return this.app.chooseFile(path, () => this.press('Open a project'));
  }

  async chooseFromMenu(label: string) {
    await this.press('Menu');
    await this.page.locator('.n-dropdown-option:visible', { hasText: label }).click();
  }

  async runToEnd() {
    await this.press('Run');
    await expect(this.runStatus).toContainText(/Finished|Failed/, { timeout: 200_000 });
    await expect(this.runStatus).toContainText('Finished', { timeout: 1000 });
  }

  async showUnits(label: string) {
    await this.page.getByLabel('Display units').click();
    await this.page.locator('.n-base-select-option', { hasText: label }).click();
  }

  showWorkspace(name: string) {
    return this.page
      .getByRole('navigation', { name: 'Workspaces' })
      .getByRole('button', { name })
      .click();
  }

  select(part: string) {
    return this.page
      .getByRole('navigation')
      .locator('.n-tree')
      .getByText(part, { exact: true })
      .click();
  }

  async setOption(label: string, value: number) {
    await this.select('Numerics');
    await this.inspector.pane.getByRole('textbox', { name: label }).fill(String(value));
    await this.page.keyboard.press('Enter');
  }

  async seriousAccessibilityFaults() {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  async expectAccessibleInBothThemes() {
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      await expect.poll(() => this.seriousAccessibilityFaults()).toEqual([]);
    }
  }

  /** From the middle of an element, with the left button. */
  async drag(element: Locator, dx: number, dy: number) {
    const { x = 0, y = 0, width = 0, height = 0 } = (await element.boundingBox()) ?? {};
    await this.page.mouse.move(x + width / 2, y + height / 2);
    await this.page.mouse.down();
    await this.page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
    await this.page.mouse.up();
  }

  async openTab(name: string) {
    await this.page.getByRole('tab', { name }).click();
    return this.page.getByRole('tabpanel');
  }
}
