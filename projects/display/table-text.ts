/** Rows of cells, of which the first row has the headings. Anything but text or a number is blank. */
export type Table = readonly (readonly (string | number | null | undefined)[])[];

/** An apostrophe keeps a spreadsheet from taking a name for a formula. */
function cellText(cell: Table[number][number]): string {
  if (typeof cell === 'string')
    return `"${cell.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'").replaceAll('"', '""')}"`;
  return typeof cell === 'number' && Number.isFinite(cell)
    ? String(Number(cell.toPrecision(10)))
    : '';
}

export function tableText(table: Table, separator: ',' | '\t'): string {
  return table.map((row) => `${row.map(cellText).join(separator)}\n`).join('');
}

/** For scripts, which may split a line at its commas: a plain word has no quotes. */
export function csvText(table: Table): string {
  const text = (cell: Table[number][number]): string =>
    typeof cell === 'string' && /^\w[\w.-]*$/.test(cell) ? cell : cellText(cell);
  return table.map((row) => `${row.map(text).join(',')}\n`).join('');
}
