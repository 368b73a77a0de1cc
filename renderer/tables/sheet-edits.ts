import { type Quantity, type UnitSystem, unitOf } from '../../engine/study/units.ts';
import type { Range } from '../../engine/study/validation/findings.ts';
import { withUnit } from '../../projects/display/format.ts';
import { readTable } from '../../projects/formats/tables/read-table.ts';
import type { TableSpec } from '../../projects/formats/tables/spec.ts';

export type SheetRow<Key extends string> = Record<Key, number>;
export type PartialRow<Key extends string> = Partial<SheetRow<Key>>;
export type SheetEdit<Key extends string> = (rows: readonly SheetRow<Key>[]) => SheetRow<Key>[];

export interface SheetColumn<Key extends string> {
  readonly key: Key;
  /** Short enough for a narrow column. */
  readonly label: string;
  readonly quantity?: Quantity;
  readonly range: Range;
  /** How many significant digits a narrow column shows. */
  readonly digits?: number;
}

export interface Place {
  readonly row: number;
  readonly column: number;
}

/**
 * A new row midway to the next. After the last, the first column takes one more step and the rest
 * stay level; if that column is at its limit, the row goes before the last.
 */
export function withRowAfter<Key extends string>(
  rows: readonly SheetRow<Key>[],
  after: number,
  columns: readonly SheetColumn<Key>[],
): SheetRow<Key>[] {
  const [{ key, range }] = columns;
  const last = rows[rows.length - 1];
  if (after === rows.length - 1 && (after === 0 || last[key] < range.max)) {
    const step = after > 0 ? last[key] - rows[after - 1][key] : last[key];
    return [...rows, { ...last, [key]: Math.min(range.max, last[key] + step) }];
  }
  const n = Math.min(after, rows.length - 2);
  const middle = { ...rows[n] };
  for (const column of columns)
    middle[column.key] = (rows[n][column.key] + rows[n + 1][column.key]) / 2;
  return rows.toSpliced(n + 1, 0, middle);
}

/** Writes over the rows from `first` on. New rows take what the block lacks from the last. */
export function withBlock<Key extends string>(
  rows: readonly SheetRow<Key>[],
  first: number,
  block: readonly PartialRow<Key>[],
): SheetRow<Key>[] {
  return Array.from({ length: Math.max(rows.length, first + block.length) }, (_, n) => ({
    ...rows[Math.min(n, rows.length - 1)],
    ...(n >= first ? block.at(n - first) : undefined),
  }));
}

/**
 * A whole table replaces the old one if it has headings or goes into the first cell. Anything else
 * is a block of cells, which lands `at` the cell in hand.
 */
export function planPaste<Row>(
  text: string,
  spec: TableSpec<Row>,
  at: Place | undefined,
  units: UnitSystem,
): { spec: TableSpec<Row>; at?: Place } {
  const { columns } = readTable({ kind: 'text', text }, spec, units);
  const required = spec.columns.filter(({ optional }) => !optional).length;
  const headed = columns.some(({ heading }) => heading.length > 0);
  if (!at || (columns.length >= required && (headed || at.row + at.column === 0))) return { spec };
  const reached = spec.columns
    .slice(headed ? 0 : at.column)
    .map((column) => ({ ...column, optional: true, whenAbsent: undefined }));
  return { spec: { name: `part of the ${spec.name}`, columns: reached }, at };
}

/** For a spreadsheet, with headings that say the units. */
export function sheetText<Key extends string>(
  rows: readonly SheetRow<Key>[],
  columns: readonly SheetColumn<Key>[],
  system: UnitSystem,
): string {
  const units = columns.map(({ quantity = 'dimensionless' }) => unitOf(quantity, system));
  return [
    columns.map(({ label }, n) => withUnit(label, units[n].label)),
    ...rows.map((row) =>
      columns.map(({ key }, n) => Number((row[key] / units[n].factor).toPrecision(12))),
    ),
  ]
    .map((cells) => `${cells.join('\t')}\n`)
    .join('');
}
