import type { DeckText, Item } from './deck-text.ts';

/** The schedule's keywords, in an order in which each finds what it refers to. */
const ORDER = [
  'GRUPTREE',
  'WELSPECS',
  'COMPORD',
  'COMPDAT',
  'COMPLUMP',
  'WPIMULT',
  'WCONPROD',
  'WCONINJE',
  'WCONHIST',
  'WCONINJH',
  'WELTARG',
  'WELOPEN',
  'WEFAC',
  'WGRUPCON',
  'WECON',
  'WTEST',
  'WTRACER',
  'GEFAC',
  'GCONPROD',
  'GCONINJE',
] as const;

/** Gathers what the wells and groups have to say at one time, so that each keyword stands once. */
export class Records {
  readonly #lists = new Map<string, Item[][]>();

  add(keyword: (typeof ORDER)[number], items: Item[]): void {
    const list = this.#lists.get(keyword) ?? [];
    this.#lists.set(keyword, list);
    list.push(items);
  }

  writeTo(deck: DeckText): void {
    for (const keyword of ORDER) deck.list(keyword, this.#lists.get(keyword) ?? []);
  }
}
