import { aligned } from './tables.ts';

export function escaped(text: string): string {
  return text.replace(/[*|]|<(?=[a-z/])/gi, '\\$&');
}

/** Laid out as Prettier would. With `numbers`, all columns but the first and last align right. */
export function table(rows: readonly string[][], numbers = true): string {
  const trimmed = rows.map((row) => row.map((cell) => escaped(cell.trim())));
  const [heading, ...body] = aligned(trimmed, numbers);
  const rule = heading.map(({ length }, n) =>
    (numbers && n > 0 && n < heading.length - 1 ? ':' : '-').padStart(length, '-'),
  );
  return [heading, rule, ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
