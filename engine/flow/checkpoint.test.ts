import { expect, test } from 'vitest';
import { BAR, DAY, MILLIDARCY } from '../study/units.ts';
import { scissorGrid } from '../testing/faulted-grids.ts';
import { randomFlood } from '../testing/random-floods.ts';
import { box, injector, producer, randomRock, range, study, well } from '../testing/studies.ts';
import { simulate } from './simulate.ts';

/** All that a run tells, but for its timings, with each report's checkpoint beside it. */
function record(input, options) {
  const [told, checkpoints] = [[], new Map()];
  for (const event of simulate(input, options)) {
    if (event.kind !== 'report') {
      told.push(event);
      continue;
    }
    const cells = event.cells();
    const arrays = [cells.pressure, cells.waterSaturation, ...(cells.tracers ?? [])];
    told.push({
      summary: event.summary,
      statistics: { ...event.statistics, seconds: undefined },
      cells: arrays.map((values) => Buffer.from(values.buffer).toString('base64')),
    });
    checkpoints.set(told.length, event.checkpoint?.());
  }
  return { told, checkpoints };
}

function expectResumable(input, threads) {
  const { told, checkpoints } = record(input, { resumable: true, threads });
  expect(record(input, { threads }).told).toEqual(told);
  for (const [position, from] of checkpoints)
    expect(record(input, { from, threads: 1 }).told).toEqual(told.slice(position));
  return told;
}

const slug = (more) => ({
  name: 'T',
  injections: [{ well: 'I', from: 0, until: 50 * DAY, concentration: 1 }],
  ...more,
});

function flood([nx, ny, nz], more) {
  const layers = range(nz);
  return study({
    grid: box(nx, ny, nz),
    rock: randomRock(1, nx * ny * nz),
    wells: [
      well('I', 0, 0, layers, injector({ waterRate: (nx * ny * nz) / DAY, bhp: 600 * BAR })),
      well('P', nx - 1, ny - 1, layers, producer({ bhp: 150 * BAR })),
      well('Q', nx - 1, 0, layers, producer({ bhp: 160 * BAR })),
    ],
    days: [20, 60, 120, 200, 300],
    ...more,
  });
}

test('a Cartesian run with tracers resumes from any report with the same bits', () => {
  const tracers = [slug(), slug({ name: 'U', longitudinalDispersivity: 3 })];
  expectResumable(flood([12, 10, 3], { tracers }));
});

test.each(['tpfa', 'ntpfa', 'dmp'])('so does a faulted one with %s and an aquifer', (flux) => {
  const aquifer = {
    ...{ kind: 'carter-tracy', name: 'A', datumDepth: 2002, compressibility: 1e-4 / BAR },
    ...{ permeability: 20 * MILLIDARCY, porosity: 0.2, innerRadius: 300, thickness: 10 },
    connections: [{ from: { i: 0, j: 0, k: 0 }, to: { i: 0, j: 7, k: 2 }, side: 'i-' }],
  };
  const size = [8, 8, 3];
  const grid = scissorGrid(2, size);
  expectResumable(flood(size, { grid, aquifers: [aquifer], numerics: { flux } }));
});

test.each([
  ['tpfa', [8, 8, 1], { refine: 2, refineAxes: 'xy' }],
  ['ntpfa', [8, 8, 1], { refine: 2, refineAxes: 'xy' }],
  ['ntpfa', [12, 12, 2], { refine: 1, coarsen: 1 }],
])('so does an adaptive one with %s on %j', (flux, size, levels) => {
  const rock = { porosity: 0.2, permeability: { x: 1e-13, y: 1e-13, z: 1e-14 } };
  const told = expectResumable(
    flood(size, { rock, tracers: [slug()], numerics: { flux, ...levels } }),
  );
  const counts = told.flatMap(({ summary }) => summary?.field.cells ?? []);
  expect(new Set(counts).size).toBeGreaterThan(2);
});

test.each([
  ['is opened again', { workover: 'well' }],
  ['is closed in', { workover: 'completion' }],
  ['The run ends', { endRun: true }],
])('so does one whose log says "%s"', (words, more) => {
  const limits = {
    economicLimits: { maxWaterCut: 0.2, ...more },
    testing: { interval: 30 * DAY, economic: true },
  };
  const relief = { time: 250 * DAY, well: 'Q', economicLimits: { maxWaterCut: 0.999 } };
  const changes = [{ time: 0, well: 'Q', ...limits }, relief];
  const told = expectResumable(
    flood([8, 8, 3], { changes, days: range(10, 1).map((n) => 40 * n) }),
  );
  expect(told.some(({ message }) => message?.includes(words))).toBe(true);
});

test('a checkpoint brings its own number of threads', () => {
  expectResumable(flood([50, 45, 4], { days: [1, 2] }), 2);
});

test.each(range(20))('random flood %s resumes with the same bits', (seed) => {
  expectResumable(randomFlood(seed));
});
