const money = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'USD',
  notation: 'compact',
  maximumSignificantDigits: 4,
});

/** Such as $12.35M. */
export function formatMoney(value: number): string {
  return Number.isFinite(value) ? money.format(value + 0) : '–';
}
