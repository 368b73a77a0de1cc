import { expect, type Locator, type Page } from '@playwright/test';
import { type Colour, pixelsOf } from '../support/pixels.ts';

/** The Compare schemes view. */
export class Schemes {
  readonly view: Locator;
  readonly status: Locator;
  readonly notes: Locator;

  constructor(page: Page) {
    this.view = page.getByRole('main', { name: 'Compare schemes' });
    this.status = this.view.getByRole('status', { name: 'Comparison status' });
    this.notes = this.view.getByRole('list', { name: 'Notes' });
  }

  /** By the labels of the lists and of their options. */
  async set(choices: Record<string, string>) {
    for (const [name, label] of Object.entries(choices))
      await this.view.getByRole('combobox', { name, exact: true }).selectOption({ label });
  }

  choose(name: string) {
    return this.view.getByRole('radio', { name }).check();
  }

  async tick(...names: string[]) {
    const boxes = this.view.getByRole('checkbox');
    await expect(this.button('Compare')).toBeEnabled();
    for (const box of await boxes.all())
      await box.setChecked(names.includes((await box.getAttribute('aria-label')) ?? ''));
  }

  button(name: string) {
    return this.view.getByRole('button', { name, exact: true });
  }

  async compare() {
    await this.button('Compare').click();
    await expect(this.status).toHaveText(/Finished|Failed/, { timeout: 200_000 });
  }

  card(scheme: string) {
    return this.view.getByRole('figure', { name: scheme, exact: true });
  }

  plot(title: string) {
    return this.view.getByRole('img', { name: `Plot of ${title}` });
  }

  async countPixels(scheme: string, matches: (colour: Colour) => boolean) {
    return (await pixelsOf(this.card(scheme).getByRole('img'))).filter(matches).length;
  }

  /** A scheme's number under a heading of the table. */
  async figure(scheme: string, heading: string) {
    const headings = await this.view.getByRole('columnheader').allTextContents();
    const header = this.view.page().getByRole('rowheader', { name: scheme, exact: true });
    const cells = this.view.getByRole('row').filter({ has: header }).locator('th, td');
    const text = await cells.nth(headings.indexOf(heading)).innerText();
    return parseFloat(text.replaceAll(',', ''));
  }
}
