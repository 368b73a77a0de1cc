import { expect, type Locator, type Page } from '@playwright/test';

/** The preview: beneath the map of the wells, or in the inspector beside a well's control. */
export class Preview {
  readonly root: Locator;
  readonly lines: Locator;

  constructor(page: Page) {
    this.root = page.getByRole('group', { name: 'Preview', exact: true });
    this.lines = page.locator('.preview-lines path');
  }

  /** Waits for the answer to the latest change. NaN if it has no such figure. */
  async figure(label: string) {
    await expect(this.root).toHaveAttribute('aria-busy', 'false');
    const texts = await this.root
      .locator('dl > div', { hasText: label })
      .locator('dd')
      .allInnerTexts();
    return parseFloat(texts.at(0)?.replaceAll(',', '') ?? '');
  }
}
