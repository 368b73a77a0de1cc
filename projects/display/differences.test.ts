import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import { BAR, DAY, MILLIDARCY } from '../../engine/study/units.ts';
import { smallStudy } from '../testing/small-study.ts';
import { studyDifferences } from './differences.ts';
import { compareOutcomes } from './outcomes.ts';

function differences(edit, units = 'metric') {
  const edited = structuredClone(smallStudy());
  edited.rock.permeability.y = edited.rock.permeability.y.slice();
  edit(edited);
  return studyDifferences(smallStudy(), edited, units);
}
const lines = (edit, units) =>
  differences(edit, units).map(({ label, before, after, extent }) =>
    [label, before, after, extent].filter(Boolean).join(' | '),
  );

it('names a changed target in display units, and leads to it', () => {
  const edit = (study) => (study.schedule.wellChanges[1].control.bhp = 100 * BAR);
  expect(lines(edit, 'field')).toEqual(['Well PROD, BHP | 2,756 psi | 1,450 psi']);
  expect(differences(edit)[0].path).toEqual(['schedule', 'wellChanges', 1, 'control', 'bhp']);
});

it('matches wells by name and changes by time, wherever they stand in their lists', () => {
  expect(
    lines(({ wells, schedule }) => {
      wells.unshift({ ...wells[0], name: 'NEW' });
      wells[2].head.i = 2;
      schedule.wellChanges.unshift(
        { time: 0, well: 'NEW', status: 'open' },
        { time: 60 * DAY, well: 'INJ', status: 'shut' },
      );
    }),
  ).toEqual([
    'Well NEW | – | Present',
    'Well PROD, head, I | 6 | 3',
    'Well INJ after 60 days, status | – | shut',
  ]);
});

it('sums up cells and tables', () => {
  expect(
    lines(({ rock, fluids }) => {
      rock.permeability.z = new Float64Array(36).fill(10 * MILLIDARCY).fill(100 * MILLIDARCY, 32);
      fluids.saturation[0].rows[1].krw = 0.1;
      fluids.saturation[0].rows[2].krw = 0.4;
    }),
  ).toEqual([
    'Permeability, Z | 10 mD | 10 to 100 mD, mean 20 | 4 of 36 values',
    'Saturation table, krw | 0.7 | 0.4 | 2 of 4 rows, most in row 3',
  ]);
});

it('shows enough digits to tell two values apart', () => {
  expect(lines((study) => (study.grid.top = 2000.25))).toEqual([
    'Grid, top depth | 2000 m | 2000.25 m',
  ]);
});

it('finds one difference wherever one number changes, and none where none does', () => {
  const paths = (value, path = []) =>
    typeof value === 'number'
      ? [path]
      : typeof value === 'object'
        ? Object.entries(value).flatMap(([key, inner]) => paths(inner, [...path, key]))
        : [];
  const numbers = paths(smallStudy()).filter((path) => path.at(-1) !== 'time');
  expect(differences(() => undefined)).toEqual([]);
  fc.assert(
    fc.property(fc.constantFrom(...numbers), (path) => {
      const found = differences(
        (study) => (path.slice(0, -1).reduce((part, key) => part[key], study)[path.at(-1)] += 1),
      );
      expect(found).toHaveLength(1);
      expect(found[0].path[0]).toBe(path[0]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('compares results at the last time that both runs report', () => {
  const run = (days, rate) =>
    days.map((day) => ({
      time: day * DAY,
      field: {
        oilInPlace: 1000,
        oilTotal: rate * day,
        oilRate: 1,
        waterRate: 0,
        waterTotal: 0,
        injectionTotal: 0,
      },
    }));
  const { time, outcomes } = compareOutcomes(
    run([0, 10, 20, 30], 4),
    run([0, 20, 25, 40], 5),
    'metric',
    { ...DEFAULT_PRICES, oilPrice: 3, discountRate: 0 },
  );
  expect(time).toBe(20 * DAY);
  expect(outcomes.slice(0, 2)).toEqual([
    { label: 'Recovery factor', before: '8.0%', after: '10.0%', change: '+2.0 pt' },
    { label: 'Oil produced', before: '80 sm³', after: '100 sm³', change: '+25.0%' },
  ]);
  expect(outcomes.at(-1)).toEqual({ label: 'NPV', before: '$240', after: '$300', change: '+$60' });
  expect(
    compareOutcomes(run([0, 10], 1), run([0, 15], 1), 'metric', DEFAULT_PRICES),
  ).toBeUndefined();
});
