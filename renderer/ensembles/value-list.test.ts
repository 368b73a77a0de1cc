import { expect, test } from 'vitest';
import { seededRandom } from '../../engine/grid/random.ts';
import { PSI } from '../../engine/study/units.ts';
import { listText, readList } from './value-list.ts';

test.each([
  ['0.5, 1, 2', [0.5, 1, 2]],
  ['0.5,1,2', [0.5, 1, 2]],
  ['0.5,2', [0.5, 2]],
  [' -5 0;5e1, ', [-5, 0, 50]],
  ['1\t2\n3', [1, 2, 3]],
  ['', []],
])('%j is a list', (typed, values) => {
  expect(readList(typed, 1)).toEqual({ values });
});

test.each(['0,5', '0,5 1,5', '0,5; 1', '1,000', '1,000,000', '1,000.5', '1,,2', '1 two', '1e999'])(
  '%j is refused, and not guessed at',
  (typed) => {
    expect(readList(typed, 1)).toHaveProperty('refusal');
  },
);

test('a list reads back as it is shown', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 100; trial++) {
    const values = Array.from({ length: 4 }, () => (random() - 0.5) * 10 ** (24 * random() - 8));
    const close = values.map((value) => expect.closeTo(value, 5 - Math.log10(Math.abs(value))));
    expect(readList(listText(values, PSI), PSI)).toEqual({ values: close });
  }
});
