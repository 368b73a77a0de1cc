import { describe, expect, it } from 'vitest';
import { ConvergenceError } from '../errors.ts';
import { runTest } from './run.ts';

const published = [4e-2, 1e-2, 2.5e-3];

/** A test in which our figure is `ours`, on 2D meshes of 16, 64 and 256 cells. */
function testOf(figure, ours, quick = 2) {
  return {
    scheme: 'icd',
    levels: [...ours.keys()],
    quick,
    figures: [{ name: 'x', ...figure }],
    run: (level) => ({ cells: 16 * 4 ** level, min: 0, max: 1, figures: { x: ours[level] } }),
  };
}
const verdict = (figure, ours, full = true) => runTest(testOf(figure, ours), full).verdict;
const times = (factor) => published.map((value) => factor * value);

describe('an error', () => {
  const error = { kind: 'error', published };

  it('may be twice the published one, or better', () => {
    expect([0.1, 1.99, 2.01].map((f) => verdict(error, times(f)))).toEqual([
      'pass',
      'pass',
      'miss',
    ]);
  });

  it('must be within 1% either way where it is exact, whatever reason is stated', () => {
    const exact = { ...error, exact: 2, deviation: 'A reason.' };
    const verdicts = [0.989, 0.991, 1.009, 1.011].map((f) => verdict(exact, times(f)));
    expect(verdicts).toEqual(['miss', 'pass', 'pass', 'miss']);
  });

  it('may fall 0.3 short of the published order, judged once every level has run', () => {
    const ofOrder = (order) => [0, 1, 2].map((level) => 1e-2 / 2 ** (order * level));
    expect(runTest(testOf(error, ofOrder(1.71)), true).figures[0]).toMatchObject({
      order: expect.closeTo(1.71),
      publishedOrder: expect.closeTo(2),
      verdict: 'pass',
    });
    expect(verdict(error, ofOrder(1.69))).toBe('miss');
    expect(verdict(error, ofOrder(1.69), false)).toBe('pass');
  });

  it('needs three levels, and something to be judged against', () => {
    expect(verdict(error, published.slice(0, 2))).toBe('miss');
    expect(verdict({ kind: 'error' }, published)).toBe('miss');
    expect(verdict({ kind: 'error', order: 2 }, published)).toBe('pass');
  });

  it('needs three levels that the paper has too', () => {
    const coarser = { kind: 'error', published: [null, ...published.slice(1)], order: 2 };
    expect(verdict(coarser, published)).toBe('miss');
  });

  it('with a stated deviation is no pass in the default set', () => {
    expect(verdict({ ...error, deviation: 'A reason.' }, published, false)).toBe('deviation');
  });

  it('is a deviation only if it is missed and has a reason', () => {
    const stated = { ...error, deviation: 'A reason.' };
    expect([1, 3].map((f) => verdict(stated, times(f)))).toEqual(['pass', 'deviation']);
  });
});

it('judges a value in both directions', () => {
  const value = { kind: 'value', published: [-0.4] };
  expect([-0.3, -0.1, 0.4].map((x) => verdict(value, [x]))).toEqual(['pass', 'miss', 'miss']);
  expect(verdict({ ...value, within: 0.1 }, [-0.3])).toBe('miss');
});

it("never excuses a scheme's promise", () => {
  const bound = { kind: 'bound', atLeast: 0, deviation: 'A reason.' };
  expect(verdict(bound, [0, 1])).toBe('pass');
  expect(verdict(bound, [0, -1e-9])).toBe('deviation');
  expect(verdict({ ...bound, promise: true }, [0, -1e-9])).toBe('miss');
});

it('misses a figure that was not measured, and a level that did not converge', () => {
  expect(verdict({ kind: 'indicative' }, [NaN])).toBe('miss');
  const run = () => {
    throw new ConvergenceError('It stalled.');
  };
  expect(runTest({ ...testOf({ kind: 'indicative' }, [1]), run }, true)).toMatchObject({
    verdict: 'miss',
    failure: 'Level 1 gave no solution. It stalled.',
  });
});
