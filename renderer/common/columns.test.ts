import { expect, it } from 'vitest';
import { cellOf, sortedBy, tableOf } from './columns.ts';
import { tableText } from '../../projects/display/table-text.ts';

const name = { label: 'Well', value: (row) => row.name };
const rate = { label: 'Rate', unit: 'stb/day', value: (row) => row.rate };
const rows = [
  { name: 'P10', rate: 2 },
  { name: 'P2', rate: NaN },
  { name: 'P1', rate: 30 },
];
const order = (column, descending) => sortedBy(rows, column, descending).map((row) => row.name);

it('sorts names by the numbers in them', () => {
  expect(order(name, false)).toEqual(['P1', 'P2', 'P10']);
});

it('puts rows without a value last either way, and shows a dash', () => {
  expect(order(rate, false)).toEqual(['P10', 'P1', 'P2']);
  expect(order(rate, true)).toEqual(['P1', 'P10', 'P2']);
  expect(cellOf(rate, rows[1])).toBe('–');
});

it('exports names that a spreadsheet cannot take for formulas, and negative numbers as they are', () => {
  const table = tableOf(
    [name, rate],
    [{ name: '=1+"A",B', rate: -2 }, { name: ' @x' }, { name: 'A-1', rate: Infinity }],
  );
  expect(tableText(table, ',')).toBe(
    `"Well","Rate (stb/day)"\n"'=1+""A"",B",-2\n"' @x",\n"A-1",\n`,
  );
});
