import { logNormalField } from '../../engine/properties/generators/correlated-field.ts';
import { cellPosition } from '../../engine/study/grid.ts';
import type { StudyInput } from '../../engine/study/study.ts';
import { BAR, DAY, MILLIDARCY } from '../../engine/study/units.ts';
import { flood, sandstoneFluids } from './parts.ts';

const SIZE = { nx: 61, ny: 41, nz: 2 };
const MIXING = { longitudinalDispersivity: 1, transverseDispersivity: 0.1 };

/** How many times more permeable a streak makes the rock. It runs from I1 towards P2. */
function streak(cell: number): number {
  const { i, j } = cellPosition(SIZE, cell);
  const middle = 9 + 23 * (i / 60) + 3 * Math.sin(i / 7);
  return 1 + 7 * Math.exp(-(((j - middle) / 2) ** 2));
}

export function tracerTest(): StudyInput {
  const lateral = logNormalField(SIZE, {
    median: 200 * MILLIDARCY,
    sigma: 0.5,
    lengths: [10, 5, 1],
    seed: 3,
  }).map((value, cell) => value * streak(cell));
  const injector = { role: 'injector', waterRate: 120 / DAY, bhp: 350 * BAR } as const;
  const producer = { role: 'producer', liquidRate: 125 / DAY, bhp: 150 * BAR } as const;
  const wells = [
    { name: 'I1', i: 2, j: 9, control: injector },
    { name: 'I2', i: 2, j: 32, control: injector },
    { name: 'P1', i: 58, j: 8, control: producer },
    { name: 'P2', i: 58, j: 32, control: producer },
  ];
  const slug = (well: string): NonNullable<StudyInput['tracers']>[number] => ({
    name: `T${well.slice(1)}`,
    unit: 'ppm',
    injections: [{ well, from: 300 * DAY, until: 330 * DAY, concentration: 100 }],
    ...MIXING,
  });
  return {
    grid: { kind: 'box', ...SIZE, dx: 8, dy: 8, dz: 4, top: 2000 },
    rock: {
      porosity: 0.2,
      permeability: { x: lateral, y: lateral.slice(), z: lateral.map((value) => value / 10) },
    },
    fluids: sandstoneFluids(),
    initial: {
      kind: 'equilibrium',
      regions: [{ datumDepth: 2000, datumPressure: 200 * BAR, contactDepth: 2200 }],
    },
    ...flood(wells, { layers: SIZE.nz, radius: 0.1, reports: 100, daysPerReport: 15 }),
    tracers: [
      slug('I1'),
      slug('I2'),
      {
        name: 'SAL',
        unit: 'kg/sm³',
        initial: { kind: 'cells', concentration: 90 },
        injections: ['I1', 'I2'].map((well) => ({ well, from: 0, concentration: 35 })),
        ...MIXING,
      },
    ],
  };
}
