import { expect, type Locator, type Page } from '@playwright/test';
import { Form } from './form.ts';

const numberIn = (text: string) => parseFloat(text.replace(/[,$]/g, ''));

/** The Ensembles workspace. */
export class Ensembles {
  readonly page: Page;
  readonly view: Locator;
  readonly list: Locator;
  readonly settings: Form;
  readonly readiness: Locator;
  readonly status: Locator;
  readonly statistics: Locator;
  readonly failures: Locator;
  readonly interruption: Locator;
  readonly members: Locator;

  constructor(page: Page) {
    this.page = page;
    this.view = page.getByRole('main', { name: 'Ensembles' });
    this.list = this.#region('Ensembles of the project').getByRole('listitem');
    this.settings = new Form(this.#region('How it runs'));
    this.readiness = this.view.getByRole('status', { name: 'Readiness' });
    this.status = this.view.getByRole('status', { name: 'Ensemble status' });
    this.statistics = this.#region('Statistics');
    this.failures = this.view.getByRole('group', { name: 'Failed members' });
    this.interruption = this.view.getByRole('alert', { name: 'Interruption' });
    this.members = this.view.getByRole('table', { name: 'Members' });
  }

  #region(name: string) {
    return this.view.getByRole('region', { name, exact: true });
  }

  async #chooseFrom(menu: Locator, label: string) {
    const options = this.page.locator('.n-dropdown-option:visible');
    await menu.click();
    await options.getByText(label, { exact: true }).click();
    await expect(options).toHaveCount(0);
  }

  button(name: string) {
    return this.view.getByRole('button', { name, exact: true });
  }

  /** Adds a card to a section of the definition, and gives its fields. */
  async add(section: string, label: string) {
    const region = this.#region(section);
    await this.#chooseFrom(region.getByRole('button', { name: 'Add' }), label);
    return new Form(region.getByRole('group', { name: label }));
  }

  /** From the menu whose button says `name`. */
  change(name: string, label: string) {
    return this.#chooseFrom(this.button(name).and(this.page.locator('[aria-haspopup]')), label);
  }

  async headline(label: string) {
    const term = this.statistics.getByRole('term').filter({ hasText: label });
    return numberIn(await term.locator('+ dd').innerText());
  }

  /** The members' numbers under a heading of the table. */
  async column(heading: string) {
    const headings = await this.members.locator('thead .name').allTextContents();
    const cells = this.members.locator(`tbody tr > :nth-child(${headings.indexOf(heading) + 1})`);
    return (await cells.allTextContents()).map(numberIn);
  }

  member(number: number) {
    return this.members.getByRole('button', { name: String(number), exact: true });
  }
}
