import { expect, test } from 'vitest';
import { smallStudy } from '../testing/small-study.ts';
import { BAR, createStudy, InputError, runStudy } from './index.ts';

test("a run's curves are in the study's units, and its summaries in SI", () => {
  const saturations = [];
  const run = runStudy(smallStudy(), {
    onReport: (_, cells) => saturations.push(cells().waterSaturation[0]),
  });
  expect(run.curve('TIME')).toEqual([0, 30, 60, 90, 120]);
  expect(run.curve('FWIT').at(-1)).toBeCloseTo(20 * 120, 4);
  expect(run.curve('WBHP:PROD').at(-1)).toBe(190);
  expect(run.summaries.at(-1).wells[1].bhp).toBe(190 * BAR);
  expect(run.statistics.massBalanceError).toBeLessThan(1e-6);
  expect(saturations[0]).toBeCloseTo(0.2, 6);
  expect(saturations[4]).toBeGreaterThan(0.7);
  expect(() => run.curve('WBHP:NOBODY')).toThrow(/No curve is named "WBHP:NOBODY".*WBHP:WELL/);
});

test("a report's cells cannot be taken for a later one's", () => {
  const kept = [];
  runStudy(smallStudy(), { onReport: (_, cells) => kept.push(cells) });
  expect(kept[1]).toThrow('The cells of report 1 are gone');
});

test.each([
  [{ porosity: '0.2' }, 'rock.porosity'],
  [{ porosity: 2 }, 'rock.porosity'],
  [{ porosty: 0.2 }, 'porosty'],
])('rock with %j is refused by its field', (change, field) => {
  const study = smallStudy();
  const create = () => createStudy({ ...study, rock: { ...study.rock, ...change } });
  expect(create).toThrow(InputError);
  expect(create).toThrow(field);
});

test.each([0, 1.5, NaN])('%s threads are refused', (threads) => {
  expect(() => runStudy(smallStudy(), { threads })).toThrow('threads is a whole number');
});
