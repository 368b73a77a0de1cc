import type { Locator, Page } from '@playwright/test';
import { Form } from './form.ts';

export class Economics {
  readonly page: Page;
  readonly settings: Form;
  readonly rebalancing: Form;
  readonly status: Locator;

  constructor(page: Page) {
    this.page = page;
    this.settings = new Form(page.getByRole('region', { name: 'Settings' }));
    this.rebalancing = new Form(page.getByRole('region', { name: 'Rebalancing' }));
    this.status = page.getByRole('status', { name: 'Rebalancing status' });
  }

  row(table: string, name: string) {
    return this.page
      .getByRole('table', { name: table })
      .getByRole('row')
      .filter({ has: this.page.getByRole('rowheader', { name, exact: true }) });
  }

  case(name: string) {
    return this.row('Value of the cases', name);
  }

  /** A figure of the gain, such as "+2.50%". */
  figure(label: string) {
    return this.page.locator(`[data-figure="${label}"] .value`);
  }
}
