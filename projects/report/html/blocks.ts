/** What every part of the report is made of. */
import { formatCount } from '../../display/format.ts';
import type { Fact } from '../../display/sheet.ts';
import { type Content, h, isEmpty, type Markup } from './markup.ts';

/** A part that the list of contents names. */
export interface Chapter {
  readonly id: string;
  readonly title: string;
  readonly content: Content;
}

export interface Column {
  readonly label: string;
  readonly unit?: string;
  /** Set from the left and wrapped, where numbers are set from the right. */
  readonly prose?: boolean;
  /** Its label is a user's name, which may have to be broken anywhere. */
  readonly named?: boolean;
}

export const NO_VALUE = '–';

export function note(...content: Content[]): Markup {
  return h('p', { class: 'note' }, content);
}

/** What a reader must know before trusting the numbers. */
export function caveat(...content: Content[]): Markup {
  return h('p', { class: 'caveat' }, content);
}

/** Nothing, if there is nothing to put under the heading. */
export function part(level: 'h3' | 'h4', title: string, content: Content): Content {
  return !isEmpty(content) && [h(level, {}, title), content];
}

export function sideBySide(...content: Content[]): Content {
  return !isEmpty(content) && h('div', { class: 'pair' }, content);
}

export function figure(title: string, ...content: Content[]): Markup {
  return h('figure', {}, h('figcaption', {}, title), content);
}

export function facts(list: readonly Fact[], title?: string): Content {
  const rows = list.map(([label, value]) => h('div', {}, h('dt', {}, label), h('dd', {}, value)));
  return rows.length > 0 && (title ? figure(title, h('dl', {}, rows)) : h('dl', {}, rows));
}

function leftOut(count: number, most: number, noun: string): Content {
  return count > most && note(`And ${formatCount(count - most, `more ${noun}`)}, not listed.`);
}

/** The first column names the rows. A row that is short of cells has its last one span the rest. */
export function table(
  columns: readonly Column[],
  rows: readonly (readonly Content[])[],
  { most = Infinity, noun = 'row', caption = '' } = {},
): Content {
  const kind = (n: number): string | undefined =>
    n === 0 || columns[n].prose ? 'prose' : undefined;
  const headings = columns.map(({ label, unit, named }, n) =>
    h(
      'th',
      { scope: 'col', class: named ? 'named' : kind(n) },
      label.trim() || NO_VALUE,
      unit && h('small', {}, unit),
    ),
  );
  const body = rows.slice(0, most).map((cells) =>
    h(
      'tr',
      {},
      cells.map((cell, n) => {
        if (n === 0) return h('th', { scope: 'row' }, cell);
        const colspan = n === cells.length - 1 ? columns.length - n : 1;
        return h('td', colspan > 1 ? { colspan, class: 'prose' } : { class: kind(n) }, cell);
      }),
    ),
  );
  const head = h('thead', {}, h('tr', {}, headings));
  return [
    rows.length > 0 &&
      h('table', {}, caption && h('caption', {}, caption), head, h('tbody', {}, body)),
    leftOut(rows.length, most, noun),
  ];
}

export function list(items: readonly string[], most: number, noun: string): Content {
  const entries = items.slice(0, most).map((item) => h('li', {}, item));
  return [items.length > 0 && h('ul', {}, entries), leftOut(items.length, most, noun)];
}
