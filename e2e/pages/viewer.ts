import { expect, type Locator, type Page } from '@playwright/test';
import { isColoured, isYellow, pixelsOf } from '../support/pixels.ts';

export class Viewer {
  readonly page: Page;
  readonly pane: Locator;
  readonly stage: Locator;
  readonly referenceStage: Locator;
  readonly colourBar: Locator;
  readonly wellColours: Locator;
  readonly time: Locator;

  constructor(page: Page) {
    this.page = page;
    this.pane = page.getByRole('region', { name: 'Reservoir' });
    this.stage = this.pane.getByRole('application').first();
    this.referenceStage = this.pane.getByRole('application', { name: 'of the reference' });
    this.colourBar = this.pane.getByRole('figure', { name: 'Colour bar' });
    this.wellColours = this.pane
      .getByRole('figure', { name: 'Colours of the wells' })
      .locator('li');
    this.time = this.pane.locator('output');
  }

  waitFor(field: string, step: number) {
    return expect(this.stage).toHaveAttribute('data-drawn', `${field} ${step}`);
  }

  async colourBy(label: string) {
    await this.pane.getByLabel('Colour by').click();
    await this.page.locator('.n-base-select-option', { hasText: label }).click();
    await expect(this.page.locator('.n-base-select-menu:visible')).toHaveCount(0);
  }

  /** Clicks the time slider at a step of a run that has `steps` of them. */
  async goTo(step: number, steps: number) {
    const rail = this.pane.getByRole('group', { name: 'Time' }).locator('.n-slider');
    const { width = 0, height = 0 } = (await rail.boundingBox()) ?? {};
    const handle = 14;
    await rail.click({
      position: { x: handle / 2 + ((width - handle) * step) / steps, y: height / 2 },
    });
  }

  /** The share of the view that the reservoir covers, and the share of that which is not the colour of oil. */
  async coverage(stage = this.stage) {
    const pixels = await pixelsOf(stage);
    const reservoir = pixels.filter(isColoured);
    return {
      drawn: reservoir.length / pixels.length,
      swept: 1 - reservoir.filter(isYellow).length / reservoir.length,
    };
  }

  async keepAtLeast(field: string, value: number) {
    await this.pane.getByRole('button', { name: 'Colours, slices and filters' }).click();
    await this.page.getByLabel('Filter by').click();
    await this.page.locator('.n-base-select-option:visible', { hasText: field }).click();
    await this.page.getByLabel('At least').fill(String(value));
  }
}
