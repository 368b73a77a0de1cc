import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scanner } from './scanner.ts';

const digits = (least, most) => fc.stringMatching(new RegExp(`^[0-9]{${least},${most}}$`));
const number = fc
  .tuple(
    fc.constantFrom('', '-', '+'),
    fc.oneof(
      digits(1, 18),
      fc.tuple(digits(0, 9), digits(1, 9)).map((parts) => parts.join('.')),
      digits(1, 5).map((whole) => `${whole}.`),
    ),
    fc.oneof(fc.constant(''), fc.stringMatching(/^[eEdD][-+]?[0-9]{1,2}$/)),
  )
  .map((parts) => parts.join(''));
const word = fc.record({
  copies: fc.option(fc.integer({ min: 1, max: 4 })),
  text: number,
  gap: fc.constantFrom(' ', '\t', ', ', '\n', '\r\n', '\r', ' \n\n', '-- 1 2\n'),
});

test('an array gives the nearest double to each number, and counts its lines', () => {
  const words = fc.array(word, { minLength: 1, maxLength: 300, size: 'max' });
  const property = fc.property(words, (given) => {
    const text = given.map(({ copies, text, gap }) => (copies ? `${copies}*` : '') + text + gap);
    const wanted = given.flatMap(({ copies, text }) =>
      Array(copies ?? 1).fill(Number(text.replace(/d/i, 'e'))),
    );
    const scanner = new Scanner('a', Buffer.from(`${text.join('')}/`));
    const out = new Float64Array(wanted.length);
    expect(scanner.array('PORO', out, () => false).count).toBe(wanted.length);
    expect([...out]).toEqual(wanted);
    expect(scanner.place.line).toBe(text.join('').split(/\r\n?|\n/).length);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each(['1 2', '1 2.', '1 2e', '1 2e-', '1 2e1', '1 3*', '1 -', '1 1.2.3 /', '1 2*3*4 /'])(
  'an array that is cut short or misspelt is refused: %s',
  (text) => {
    const scanner = new Scanner('a', Buffer.from(text));
    expect(() => scanner.array('PORO', new Float64Array(9), () => false)).toThrow(/^PORO/);
  },
);
