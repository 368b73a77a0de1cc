import { formatNumber, withUnit } from '../../projects/display/format.ts';
import type { Table } from '../../projects/display/table-text.ts';

export interface Column<Row> {
  readonly label: string;
  readonly unit?: string;
  readonly help?: string;
  /** Text, or a number in `unit`. */
  readonly value: (row: Row) => string | number | undefined;
  readonly format?: (value: number) => string;
  /** Of a dot before the text. */
  readonly colour?: (row: Row) => string;
  /** Left out where there is little room, but always exported. */
  readonly minor?: boolean;
}

export interface Order {
  readonly label: string;
  readonly descending: boolean;
}

/** P2 comes before P10. */
const names = new Intl.Collator('en', { numeric: true });

export function cellOf<Row>({ value, format = formatNumber }: Column<Row>, row: Row): string {
  const content = value(row) ?? NaN;
  if (typeof content === 'string') return content;
  return Number.isFinite(content) ? format(content) : '–';
}

/** Rows without a value come last either way. */
export function sortedBy<Row>(
  rows: readonly Row[],
  column: Column<Row>,
  descending: boolean,
): Row[] {
  const isBlank = (value: unknown): boolean => typeof value !== 'string' && !Number.isFinite(value);
  return rows.toSorted((first, second) => {
    const [a, b] = [column.value(first), column.value(second)];
    if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b));
    const order = typeof a === 'string' ? names.compare(a, String(b)) : Number(a) - Number(b);
    return descending ? -order : order;
  });
}

export function tableOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Table {
  return [
    columns.map(({ label, unit = '' }) => withUnit(label, unit)),
    ...rows.map((row) => columns.map(({ value }) => value(row))),
  ];
}
