import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../grid/random.ts';
import { BAR, DAY } from '../study/units.ts';
import { randomOctrees } from '../testing/octrees.ts';
import { denseJacobian, jacobianError } from '../testing/jacobians.ts';
import {
  fluids,
  injector,
  liquid,
  producer,
  randomGrid,
  randomRock,
  study,
  well,
} from '../testing/studies.ts';
import { WellSchedule } from '../wells/schedule.ts';
import { Model, runContext } from './model.ts';

const RATE = 20 / DAY;
const LAYERS = [0, 1, 2];
/** The cells' pressures scatter by 20 bar, so weak controls give crossflow and strong ones none. */
const CONTROLS = [
  producer({ bhp: 100 * BAR }),
  producer({ bhp: 198 * BAR }),
  producer({ oilRate: RATE }),
  producer({ waterRate: RATE }),
  producer({ liquidRate: RATE }),
  producer({ bhp: 300 * BAR }),
  injector({ bhp: 300 * BAR }),
  injector({ bhp: 203 * BAR }),
  injector({ waterRate: RATE }),
  injector({ waterRate: 100 * RATE }),
];

function scatteredModel(seed, controls, crossflow, numerics) {
  const { pvt, saturation } = fluids({ pc: 0.5 });
  const rows = [
    { pressure: 100 * BAR, volumeFactor: 1.25, viscosity: 2e-3 },
    { pressure: 300 * BAR, volumeFactor: 1.2, viscosity: 3e-3 },
  ];
  const input = study({
    grid: randomGrid(seed, [3, 3, 3], 0.4),
    rock: randomRock(seed, 27),
    fluids: {
      pvt: [
        {
          ...pvt[0],
          oil: { kind: 'table', surfaceDensity: 850, rows },
          water: liquid(1020, 0.5, 3e-4, { viscosibility: 1e-9 }),
        },
      ],
      saturation,
    },
    wells: numerics.refine
      ? []
      : controls.map((control, n) => well(`W${n}`, 2 * n, 2 * n, LAYERS, control, { crossflow })),
    numerics,
  });
  const { reservoir } = randomOctrees(input, seed, numerics.refine ? 2 : 0)();
  const random = seededRandom(seed);
  const state = new Float64Array(2 * reservoir.cells.count).map((_, n) =>
    n % 2 ? 0.25 + 0.5 * random() : (190 + 20 * random()) * BAR,
  );
  const model = new Model(runContext(input), reservoir, state);
  const schedule = new WellSchedule(input);
  schedule.advanceTo(0);
  model.equations.wells.configure(schedule.wells);
  model.equations.beginStep();
  return model;
}

test.each(['tpfa', 'ntpfa', 'dmp', 'lps'])(
  'the %s Jacobian matches finite differences, wells included',
  (flux) => {
    const modes = new Set();
    const control = fc.constantFrom(...CONTROLS);
    fc.assert(
      fc.property(fc.nat(), control, control, fc.boolean(), (seed, first, second, crossflow) => {
        const model = scatteredModel(seed, [first, second], crossflow, { flux });
        expect(jacobianError(model)).toBeLessThan(1e-5);
        for (const { mode } of model.equations.wells.readings()) modes.add(mode);
      }),
      { seed: 2, numRuns: 30 },
    );
    expect([...modes].sort()).toEqual(['bhp', 'liquidRate', 'oilRate', 'stopped', 'waterRate']);
  },
);

test.each(['ntpfa', 'dmp', 'lps'])(
  'the %s Jacobian matches finite differences across hanging faces',
  (flux) => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        expect(jacobianError(scatteredModel(seed, [], true, { flux, refine: 1 }))).toBeLessThan(
          1e-5,
        );
      }),
      { seed: 3, numRuns: 6 },
    );
  },
);

test('the three Jacobians share one residual, and join ever more cells', () => {
  const [reduced, thresholded, whole] = ['reduced', 'thresholded', 'true'].map((jacobian) =>
    scatteredModel(5, [], true, { flux: 'ntpfa', jacobian }),
  );
  const joined = (model) =>
    denseJacobian(model).reduce(
      (sum, row, n) =>
        sum + (n % 2 ? row.filter((slope, m) => slope !== 0 && m % 2 === 0).length : 0),
      0,
    );
  expect(joined(reduced)).toBeLessThanOrEqual(joined(thresholded));
  expect(joined(thresholded)).toBeLessThanOrEqual(joined(whole));
  expect(joined(reduced)).toBeLessThan(joined(whole));
  expect(reduced.equations.residual).toEqual(whole.equations.residual);
  expect(thresholded.equations.residual).toEqual(whole.equations.residual);
});
