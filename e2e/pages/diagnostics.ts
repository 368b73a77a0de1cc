import { expect, type Locator, type Page } from '@playwright/test';

export class Diagnostics {
  readonly root: Locator;
  readonly map: Locator;
  readonly arrows: Locator;
  readonly findings: Locator;

  constructor(page: Page) {
    this.root = page.getByRole('main', { name: 'Diagnostics' });
    this.map = this.root.getByRole('application', { name: 'Map' });
    this.arrows = this.root.locator('.pair-arrows path');
    this.findings = this.root.getByRole('region', { name: 'Findings' });
  }

  press(name: string) {
    return this.root.getByRole('button', { name, exact: true }).click();
  }

  /** Until the map and the tables are those of a time, such as "1,200 days". */
  async waitFor(time: string) {
    await expect(this.findings).toContainText(`after ${time}`);
    await expect(this.root).toHaveAttribute('aria-busy', 'false');
  }

  async showField(label: string) {
    await this.root.getByLabel('Field on the map').selectOption({ label });
    await expect(this.map).toHaveAccessibleName(`Map: ${label}`);
  }

  table(name: string) {
    return this.findings.getByRole('table', { name });
  }

  /** The numbers under a heading. */
  async column(table: string, heading: string) {
    const headings = await this.table(table).locator('thead .name').allTextContents();
    const cells = this.table(table).locator(
      `tbody tr > :nth-child(${headings.indexOf(heading) + 1})`,
    );
    return (await cells.allTextContents()).map((text) => Number(text.replaceAll(',', '')));
  }
}
