import { DeckError, type Place, quote } from './place.ts';
import { readPlainNumbers } from './plain-numbers.ts';
import { type DeckRecord, parseNumber, type Token } from './tokens.ts';

const code = (character: string): number => character.charCodeAt(0);
const [LF, CR, SPACE, COMMA, SLASH, STAR, MINUS, ZERO, NINE, QUOTE, DOUBLE_QUOTE] = Array.from(
  '\n\r ,/*-09\'"',
  code,
);
const LOWER_CASE = 0x20;

/** A decimal comma shows among this many commas of an array, or not at all. */
const TELLING_COMMAS = 100;
const MAX_RECORD_ITEMS = 1_000_000;
const DECIMAL_COMMA = /^(\d+\*)?[-+]?\d+,\d+([ed][-+]?\d+)?\/?$/i;

/** Only a keyword's first eight characters count, in either case. */
export function keywordName(word: string): string {
  return word.slice(0, 8).toUpperCase();
}

/** Whether a word that has a line to itself is a keyword, and so shows that a slash is missing. */
export type Boundary = (name: string, nextLine: string) => boolean;

export interface ArrayScan {
  /** How many values there were, even beyond those that fitted. */
  readonly count: number;
  readonly commaWord?: string;
}

/** Reads the keywords, records and arrays of one file. */
export class Scanner {
  readonly file: string;
  readonly #bytes: Buffer;
  #at = 0;
  #line = 1;

  constructor(file: string, bytes: Buffer) {
    this.file = file;
    this.#bytes = bytes;
  }

  get place(): Place {
    return { file: this.file, line: this.#line };
  }

  /** Moves past blanks, commas and comments, and says whether anything is left. */
  more(): boolean {
    const bytes = this.#bytes;
    while (this.#at < bytes.length) {
      const byte = bytes[this.#at];
      if (byte <= SPACE || byte === COMMA) {
        this.#at++;
        if (byte === LF || (byte === CR && bytes[this.#at] !== LF)) this.#line++;
      } else if (byte === MINUS && bytes[this.#at + 1] === MINUS) {
        this.skipLine();
      } else {
        return true;
      }
    }
    return false;
  }

  skipLine(): void {
    this.#at = this.#lineEnd(this.#at);
  }

  /** What is left of the line, up to its comment. */
  peekLine(): string {
    return this.#lineFrom(this.#at);
  }

  /** Takes a slash if one comes next, and with it the rest of its line, which is comment. */
  slash(): boolean {
    if (!this.more() || this.#bytes[this.#at] !== SLASH) return false;
    this.skipLine();
    return true;
  }

  /** The text up to a blank, comma, slash or comment. */
  word(): string {
    const start = this.#at;
    while (!this.#endsWord(this.#at)) this.#at++;
    return this.#bytes.toString('utf8', start, this.#at);
  }

  /** The keyword that comes next, if one does and has its line to itself. */
  keywordAhead(boundary: Boundary): string | undefined {
    if (!this.more()) return undefined;
    const letter = this.#bytes[this.#at] | LOWER_CASE;
    if (letter < code('a') || letter > code('z') || !this.#startsLine()) return undefined;
    const word = /^([a-z][\w+-]*)(\s+[=*#_~-]{2,}.*)?$/i.exec(this.peekLine())?.[1];
    if (word === undefined) return undefined;
    const [at, line] = [this.#at, this.#line];
    this.skipLine();
    const nextLine = this.more() ? this.peekLine() : '';
    [this.#at, this.#line] = [at, line];
    return boundary(keywordName(word), nextLine) ? keywordName(word) : undefined;
  }

  /** A file's name, which unlike other items may hold slashes without being quoted. */
  path(keyword: string): Token {
    this.more();
    if (this.#opensQuote()) return this.#token();
    const line = this.peekLine();
    const text = line.replace(/(\s+\/.*|\/)$/, '');
    if (text === '' || text.startsWith('/ '))
      throw new DeckError(this.place, `${keyword} names no file.`);
    const place = this.place;
    this.#at += Buffer.byteLength(text);
    return { ...place, text, quoted: false };
  }

  record(keyword: string, boundary: Boundary): DeckRecord {
    this.more();
    const place = this.place;
    const tokens: (Token | undefined)[] = [];
    while (!this.slash()) {
      this.#demandData(keyword, place, boundary);
      const copies = this.#repeatCount();
      if (tokens.length + (copies ?? 1) > MAX_RECORD_ITEMS) {
        throw new DeckError(
          this.place,
          `A record of ${keyword} has over a million items; check its repeat counts.`,
        );
      }
      const token = copies !== undefined && this.#endsWord(this.#at) ? undefined : this.#token();
      for (let n = 0; n < (copies ?? 1); n++) tokens.push(token);
    }
    return { ...place, tokens };
  }

  /** Reads numbers up to a slash into `out`, passing over the places of defaulted ones. */
  array(keyword: string, out: Float64Array, boundary: Boundary): ArrayScan {
    const place = this.place;
    let count = 0;
    let commaWord: string | undefined;
    let commas = 0;
    while (!this.slash()) {
      const start = this.#at;
      const cursor = { at: start, line: this.#line, count };
      while (readPlainNumbers(this.#bytes, cursor, out, commas >= TELLING_COMMAS));
      ({ at: this.#at, line: this.#line, count } = cursor);
      if (this.#at > start) continue;
      this.#demandData(keyword, place, boundary);
      const copies = this.#repeatCount() ?? (this.#loneStar() ? 1 : undefined);
      if (copies === undefined || !this.#endsWord(this.#at))
        out.fill(this.#anyNumber(keyword), count, count + (copies ?? 1));
      count += copies ?? 1;
      if (this.#bytes[this.#at] === COMMA && commas++ < TELLING_COMMAS)
        commaWord ??= this.#commaWord(start);
    }
    return { count, commaWord };
  }

  #demandData(keyword: string, start: Place, boundary: Boundary): void {
    const next = this.more() ? this.keywordAhead(boundary) : 'the end of the file';
    if (next === undefined) return;
    throw new DeckError(
      start,
      `${keyword} lacks a closing slash before ${next} (line ${this.#line}).`,
    );
  }

  #anyNumber(keyword: string): number {
    const word = this.word();
    const value = parseNumber(word);
    if (Number.isNaN(value)) {
      throw new DeckError(this.place, `${keyword} holds ${quote(word)}, which is not a number.`);
    }
    return value;
  }

  /** Takes the "N*" of a repeat, if one comes next. */
  #repeatCount(): number | undefined {
    const bytes = this.#bytes;
    let at = this.#at;
    let copies = 0;
    while (bytes[at] >= ZERO && bytes[at] <= NINE) copies = 10 * copies + (bytes[at++] - ZERO);
    if (at === this.#at || bytes[at] !== STAR) return undefined;
    this.#at = at + 1;
    if (copies === 0) throw new DeckError(this.place, 'A repeat count must be 1 or more.');
    return copies;
  }

  #loneStar(): boolean {
    if (this.#bytes[this.#at] !== STAR || !this.#endsWord(this.#at + 1)) return false;
    this.#at++;
    return true;
  }

  #opensQuote(): boolean {
    return this.#bytes[this.#at] === QUOTE || this.#bytes[this.#at] === DOUBLE_QUOTE;
  }

  #token(): Token {
    const bytes = this.#bytes;
    const start = this.#at;
    if (!this.#opensQuote()) {
      const text = this.word();
      const commaWord = bytes[this.#at] === COMMA ? this.#commaWord(start) : undefined;
      return { file: this.file, line: this.#line, text, quoted: false, commaWord };
    }
    let end = start + 1;
    while (bytes[end] !== bytes[start]) {
      if (end >= bytes.length || bytes[end] === LF || bytes[end] === CR) {
        throw new DeckError(this.place, `The quote in ${quote(this.peekLine())} is never closed.`);
      }
      end++;
    }
    this.#at = end + 1;
    return { ...this.place, text: bytes.toString('utf8', start + 1, end).trim(), quoted: true };
  }

  #commaWord(start: number): string | undefined {
    if (this.#bytes[start - 1] === COMMA) return undefined;
    const [word] = this.#bytes.toString('latin1', start, start + 40).split(/\s|--/);
    return DECIMAL_COMMA.test(word) ? word.replace('/', '') : undefined;
  }

  #endsWord(at: number): boolean {
    if (at >= this.#bytes.length) return true;
    const byte = this.#bytes[at];
    if (byte <= SPACE || byte === COMMA || byte === SLASH) return true;
    return byte === MINUS && this.#bytes[at + 1] === MINUS;
  }

  #startsLine(): boolean {
    for (let at = this.#at - 1; at >= 0; at--) {
      const byte = this.#bytes[at];
      if (byte === LF || byte === CR) return true;
      if (byte > SPACE) return false;
    }
    return true;
  }

  #lineEnd(from: number): number {
    const bytes = this.#bytes;
    let at = from;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  #lineFrom(start: number): string {
    const line = this.#bytes.toString('utf8', start, this.#lineEnd(start));
    const comment = line.indexOf('--', /^\s*'[^']*'/.exec(line)?.[0].length);
    return (comment < 0 ? line : line.slice(0, comment)).replace(/\p{Cc}/gu, ' ').trimEnd();
  }
}
