import { simulate } from '../flow/simulate.ts';
import { seededRandom } from '../grid/random.ts';
import { coreyTable } from '../properties/generators/corey.ts';
import { studySchema } from '../study/study.ts';
import { BAR, CENTIPOISE, DAY, MILLIDARCY } from '../study/units.ts';

export function liquid(surfaceDensity, centipoise, perBar, more = {}) {
  return {
    kind: 'constant-compressibility',
    surfaceDensity,
    referencePressure: 200 * BAR,
    volumeFactor: 1,
    compressibility: perBar / BAR,
    viscosity: centipoise * CENTIPOISE,
    ...more,
  };
}

export function fluids({ pc = 0, perBar = 5e-5, oilViscosity = 5, points = 12 } = {}) {
  const curves = { connateWater: 0.2, residualOil: 0.2, waterEndPoint: 0.5, oilEndPoint: 1 };
  const capillary = pc > 0 ? { maximum: pc * BAR, exponent: 2 } : undefined;
  return {
    pvt: [
      {
        oil: liquid(850, oilViscosity, 2 * perBar),
        water: liquid(1020, 0.5, perBar),
        rock: { referencePressure: 200 * BAR, compressibility: perBar / BAR },
      },
    ],
    saturation: [coreyTable({ ...curves, waterExponent: 2, oilExponent: 2, capillary }, points)],
  };
}

export function box(nx, ny, nz, more = {}) {
  return { kind: 'box', nx, ny, nz, dx: 20, dy: 20, dz: 4, top: 2000, ...more };
}

/** A vertical well through `layers`, opened at time 0 with `control`. */
export function well(name, i, j, layers, control, more = {}) {
  const completions = layers.map((k) => ({ i, j, k, radius: 0.1 }));
  return { name, head: { i, j }, completions, control, ...more };
}

export const injector = (limits) => ({ role: 'injector', ...limits });
export const producer = (limits) => ({ role: 'producer', ...limits });

/** A small, valid study. `days` are its report times, and `changes` follow the wells' opening. */
export function study({ wells = [], days = [10], changes = [], ...parts } = {}) {
  const k = 100 * MILLIDARCY;
  const opening = wells.map(({ name, control }) => ({
    time: 0,
    well: name,
    status: 'open',
    control,
  }));
  return studySchema.parse({
    grid: box(5, 5, 1),
    rock: { porosity: 0.2, permeability: { x: k, y: k, z: k / 10 } },
    fluids: fluids(),
    initial: { kind: 'explicit', pressure: 200 * BAR, waterSaturation: 0.2 },
    wells: wells.map((entry) =>
      Object.fromEntries(Object.entries(entry).filter(([key]) => key !== 'control')),
    ),
    schedule: { reportTimes: days.map((day) => day * DAY), wellChanges: [...opening, ...changes] },
    ...parts,
  });
}

/** Runs a study to its end. Every report has its cells copied out. */
export function run(input, options) {
  const reports = [];
  const log = [];
  for (const event of simulate(input, options)) {
    if (event.kind === 'report') reports.push({ ...event.summary, ...event, ...event.cells() });
    if (event.kind === 'log') log.push(event.message);
  }
  return { reports, first: reports[0], last: reports.at(-1), log };
}

export function range(count, from = 0) {
  return Array.from({ length: count }, (_, n) => from + n);
}

/** Cells of about 20 x 20 x 4 m on leaning pillars, with every node moved by up to `amount` / 2 of a cell. */
export function randomGrid(seed, [nx, ny, nz], amount, { flatLayer = -1 } = {}) {
  const random = seededRandom(seed);
  const shift = () => amount * (random() - 0.5);
  const coord = [];
  for (let j = 0; j <= ny; j++) {
    for (let i = 0; i <= nx; i++) {
      for (const z of [1990, 2010 + 4 * nz]) coord.push(20 * (i + shift()), 20 * (j + shift()), z);
    }
  }
  const depth = range(nz + 1).map((k) =>
    range((nx + 1) * (ny + 1)).map(() => 2000 + 4 * (k + (k === flatLayer ? 0 : shift()))),
  );
  const zcorn = new Float64Array(8 * nx * ny * nz).map((_, n) => {
    const [i, j, k] = [
      n % (2 * nx),
      Math.floor(n / (2 * nx)) % (2 * ny),
      Math.floor(n / (4 * nx * ny)),
    ];
    return depth[(k + 1) >> 1][((i + 1) >> 1) + (nx + 1) * ((j + 1) >> 1)];
  });
  return { kind: 'corner-point', nx, ny, nz, coord: Float64Array.from(coord), zcorn };
}

/** Porosity and a turned tensor that differ from cell to cell, the latter by up to `contrast`. */
export function randomRock(seed, count, contrast = 10) {
  const random = seededRandom(seed);
  const field = (draw) => new Float64Array(count).map(draw);
  const principal = (mean) => field(() => mean * MILLIDARCY * contrast ** (random() - 0.5));
  const angle = (most) => field(() => most * (2 * random() - 1));
  return {
    porosity: field(() => 0.1 + 0.2 * random()),
    permeability: {
      x: principal(200),
      y: principal(100),
      z: principal(20),
      rotation: { azimuth: angle(Math.PI), dip: angle(0.1), roll: angle(0.1) },
    },
  };
}

export function largestDifference(a, b) {
  return a.reduce((most, value, n) => Math.max(most, Math.abs(value - b[n]) || 0), 0);
}
