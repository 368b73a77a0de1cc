import { DAY, fromSI, type Quantity, type UnitSystem, unitOf } from '../../engine/study/units.ts';

const rounded = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 5 });
const date = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

/** At least four significant digits. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-3 || size >= 1e12) return Number(value.toPrecision(4)).toExponential();
  return (size >= 1000 ? whole : rounded).format(value);
}

/** Such as 250K. */
export function formatCompact(value: number): string {
  return compact.format(value);
}

/** Short enough for an axis. */
export function formatTick(value: number): string {
  return Math.abs(value) >= 1e5 ? formatCompact(value) : formatNumber(value);
}

export function formatQuantity(value: number, quantity: Quantity, units: UnitSystem): string {
  if (quantity === 'time') return formatCount(value / DAY, 'day');
  return `${formatNumber(fromSI(value, quantity, units))} ${unitOf(quantity, units).label}`.trim();
}

export function formatPercent(share: number): string {
  return Number.isFinite(share) ? `${(100 * share).toFixed(1)}%` : '–';
}

export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDate(startDate: string, seconds: number): string {
  const moment = new Date(Date.parse(startDate) + 1000 * seconds);
  return Number.isNaN(moment.getTime()) ? '–' : date.format(moment);
}

export function withUnit(label: string, unit: string): string {
  return unit ? `${label} (${unit})` : label;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function fileName(path: string): string {
  return path.slice(path.search(/[^/\\]*$/));
}
