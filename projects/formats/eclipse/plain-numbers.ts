/** The bulk of a deck is numbers in a few common forms. They are read here without making a string. */

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const STAR = 0x2a;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const E = 0x65;
const LOWER_CASE = 0x20;

/** Dividing 15 digits by one of these is exact to the last bit, as both are exact doubles. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));
/** A loop that returns often is compiled once, and not again in the middle of its work. */
const WORDS_AT_ONCE = 64;

/** A place in a file's bytes, and in the array that they fill. */
export interface Cursor {
  at: number;
  line: number;
  count: number;
}

/**
 * Reads some numbers, with their repeat counts, and stops before any word in another form. Says
 * whether it read any. Only with `commas` does it take a number that a comma follows.
 */
export function readPlainNumbers(
  bytes: Uint8Array,
  cursor: Cursor,
  out: Float64Array,
  commas: boolean,
): boolean {
  const { length } = bytes;
  const start = cursor.at;
  let { at, line, count } = cursor;
  let copies = 0;
  for (let word = 0; word < WORDS_AT_ONCE; word++) {
    // Every word here ends before the file does, so no byte past the end is ever asked for.
    let next = at + 1;
    let byte = at < length ? bytes[at] : 0;
    for (; copies === 0 && (byte <= SPACE || byte === COMMA) && next < length; next++) {
      if (byte === LF || (byte === CR && bytes[next] !== LF)) line++;
      byte = bytes[next];
    }
    const sign = byte === MINUS ? -1 : 1;
    if (sign < 0 && next < length) byte = bytes[next++];
    const first = next;
    let mantissa = 0;
    let point = 0;
    for (; next < length; byte = bytes[next++]) {
      const digit = byte - ZERO;
      if (digit >= 0 && digit <= 9) mantissa = 10 * mantissa + digit;
      else if (byte === POINT && point === 0) point = next;
      else break;
    }
    const digits = next - first - (point === 0 ? 0 : 1);
    if (digits === 0 || digits > 15) break;
    if (byte === STAR) {
      if (copies > 0 || point > 0 || sign < 0 || mantissa === 0 || digits > 8) break;
      copies = mantissa | 0;
      at = next;
      continue;
    }
    let exponent = point === 0 ? 0 : point + 1 - next;
    if ((byte | LOWER_CASE) === E && next + 1 < length) {
      const direction = bytes[next] === MINUS ? -1 : 1;
      if (direction < 0 || bytes[next] === PLUS) next++;
      const firstOfPower = next + 1;
      let power = 0;
      for (byte = bytes[next++]; byte >= ZERO && byte <= ZERO + 9 && next < length; next++) {
        power = Math.min(10 * power + byte - ZERO, 1000);
        byte = bytes[next];
      }
      if (next === firstOfPower) break;
      exponent += direction > 0 ? power : 0 - power;
    }
    const end = count + Math.max(1, copies);
    if (byte > SPACE && !(commas && byte === COMMA)) break;
    if (exponent < -22 || exponent > 22 || end > out.length) break;
    const scale = POWERS_OF_TEN[Math.abs(exponent)];
    const value = sign * (exponent < 0 ? mantissa / scale : mantissa * scale);
    while (count < end) out[count++] = value;
    copies = 0;
    cursor.at = at = next - 1;
    cursor.line = line;
    cursor.count = count;
  }
  return cursor.at > start;
}
