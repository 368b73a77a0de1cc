/** Prints Markdown tables, ready for the manual. */

export function printHeading(title: string, columns: readonly string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => '---'));
}

/** Three significant digits, or all of the whole part. NaN stands for what rests on a rejected run. */
export function formatNumber(value: number): string {
  if (Number.isNaN(value)) return 'rejected';
  if (Math.abs(value) >= 100) return Math.round(value).toLocaleString('en');
  const rounded = Number(value.toPrecision(3));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

export function printRow(cells: readonly (string | number)[]): void {
  const text = cells.map((cell) => (typeof cell === 'string' ? cell : formatNumber(cell)));
  console.log(`| ${text.join(' | ')} |`);
}

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(2))}%`;
}
