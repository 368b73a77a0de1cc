import { expect, test } from 'vitest';
import { BAR, DAY } from '../study/units.ts';
import { box, fluids, injector, producer, range, run, study, well } from '../testing/studies.ts';

const WET = {
  fluids: fluids({ perBar: 0 }),
  initial: { kind: 'explicit', pressure: 200 * BAR, waterSaturation: 1 },
};
const orders = (errors) => errors.slice(1).map((error, n) => Math.log2(errors[n] / error));
const relativeError = (values, exact) =>
  values.reduce((sum, value, n) => sum + Math.abs(value - exact(n)), 0) /
  values.reduce((sum, _, n) => sum + exact(n), 0);

/** A column of 200 m in which the water moves a metre a day, and one cell a step. */
function column(cells, days, tracer, numerics = {}) {
  const dx = 200 / cells;
  return study({
    ...WET,
    grid: box(cells, 1, 1, { dx, dy: 10, dz: 5 }),
    wells: [
      well('I', 0, 0, [0], injector({ waterRate: 10 / DAY })),
      well('P', cells - 1, 0, [0], producer({ bhp: 190 * BAR })),
    ],
    days,
    numerics: { maxStep: dx * DAY, firstStep: dx * DAY, ...numerics },
    tracers: [{ name: 'T', ...tracer }],
  });
}

/** A bell that was `width` wide and of height 1, once its variance has grown by `spread`. */
function bell(x, width, spread = 0) {
  const variance = width ** 2 + spread;
  return (width / Math.sqrt(variance)) * Math.exp(-(x ** 2) / (2 * variance));
}

function slugError(cells, mixing, numerics) {
  const x = (cell) => ((cell + 0.5) * 200) / cells;
  const concentration = Float64Array.from(range(cells), (cell) => bell(x(cell) - 50, 8));
  const input = column(
    cells,
    [80],
    { initial: { kind: 'cells', concentration }, ...mixing },
    numerics,
  );
  const dispersion = (mixing.longitudinalDispersivity ?? 0) + (mixing.diffusivity ?? 0) * DAY;
  return relativeError(run(input).last.tracers[0], (cell) =>
    bell(x(cell) - 130, 8, 160 * dispersion),
  );
}

test.each([
  ['with no mixing', {}],
  ['with dispersion', { longitudinalDispersivity: 0.3, transverseDispersivity: 5 }],
  ['with diffusion', { diffusivity: 1.5 / DAY }],
])('a slug %s converges to the analytic solution at second order', (_, mixing) => {
  const errors = [200, 400, 800].map((cells) => slugError(cells, mixing));
  for (const order of orders(errors)) expect(order).toBeGreaterThan(1.8);
  expect(errors[2]).toBeLessThan(5e-3);
});

test('the first-order scheme adds just the dispersion that its truncation error says', () => {
  const concentration = Float64Array.from(range(400), (cell) => bell(cell / 2 - 50, 8));
  const input = column(
    400,
    [60],
    { initial: { kind: 'cells', concentration } },
    { tracerScheme: 'first-order' },
  );
  // u (dx + u dt) / 2 is 0.5 m²/day.
  const error = relativeError(run(input).last.tracers[0], (cell) => bell(cell / 2 - 110, 8, 60));
  expect(error).toBeLessThan(0.025);
});

test('more tracer steps sharpen a slug that crosses many cells a step', () => {
  const long = { maxStep: 4 * DAY, firstStep: 4 * DAY };
  const [one, eight] = [1, 8].map((tracerSteps) => slugError(200, {}, { ...long, tracerSteps }));
  expect(eight).toBeLessThan(one / 8);
});

test('an injected slug that starts and ends within steps breaks through as theory has it', () => {
  const [from, until, alpha] = [3.3, 13.1, 1];
  const injections = [{ well: 'I', from: from * DAY, until: until * DAY, concentration: 7 }];
  const days = range(60, 1).map((n) => 5 * n);
  const { reports, last } = run(column(400, days, { injections, longitudinalDispersivity: alpha }));
  // The times in which water passes a closed column have the mean L / u and this variance.
  const variance = 2 * alpha * 200 - 2 * alpha ** 2 + (until - from) ** 2 / 12;
  const curve = reports
    .slice(1)
    .map(({ summary }) => summary.tracers[0].wells[1].productionRate * DAY);
  const moment = (weight) => curve.reduce((sum, rate, n) => sum + 5 * rate * weight(days[n]), 0);
  const amount = 7 * 10 * (until - from);
  expect(last.summary.tracers[0].field.injectionTotal / amount).toBeCloseTo(1, 9);
  expect(moment(() => 1) / amount).toBeCloseTo(1, 3);
  const mean = moment((day) => day) / moment(() => 1);
  expect(mean).toBeCloseTo(200 + (from + until) / 2, 0);
  expect(moment((day) => (day - mean) ** 2) / amount / variance).toBeCloseTo(1, 1);
});

/** A square of 100 m whose inner nodes are moved smoothly, so that its cells are skewed. */
function warped(n) {
  const coord = range((n + 1) ** 2).flatMap((node) => {
    const [u, v] = [(node % (n + 1)) / n, Math.floor(node / (n + 1)) / n];
    const bend = 6 * Math.sin(2 * Math.PI * u) * Math.sin(2 * Math.PI * v);
    return [1990, 2010].flatMap((z) => [100 * u + bend, 100 * v + bend, z]);
  });
  const zcorn = new Float64Array(8 * n * n).fill(2000).fill(2005, 4 * n * n);
  const centre = (cell, axis) =>
    [0, 1, n + 1, n + 2].reduce(
      (sum, to) => sum + coord[6 * (cell + Math.floor(cell / n) + to) + axis] / 4,
      0,
    );
  return {
    grid: { kind: 'corner-point', nx: n, ny: n, nz: 1, coord: Float64Array.from(coord), zcorn },
    centre,
  };
}

test('a spot diffuses on a warped grid, at second order and in steps far beyond the explicit limit', () => {
  const errors = [24, 48].map((n) => {
    const { grid, centre } = warped(n);
    const spot = (spread) => (cell) =>
      bell(centre(cell, 0) - 50, 9, spread) * bell(centre(cell, 1) - 50, 9, spread);
    const initial = { kind: 'cells', concentration: Float64Array.from(range(n * n), spot(0)) };
    const numerics = { maxStep: (240 / n) * DAY, firstStep: (240 / n) * DAY };
    const tracers = [{ name: 'T', initial, diffusivity: 1 / DAY }];
    return relativeError(
      run(study({ ...WET, grid, days: [50], numerics, tracers })).last.tracers[0],
      spot(100),
    );
  });
  expect(orders(errors)[0]).toBeGreaterThan(1.7);
  expect(errors[1]).toBeLessThan(0.01);
});

test('in a flow across the grid, a spot spreads by one dispersivity along it and the other across', () => {
  const [n, dx, speed, days] = [64, 2, 0.5, 50];
  // Wells all round the edge give a uniform flow along the diagonal.
  const edge = range(n * n).flatMap((cell) => {
    const [i, j] = [cell % n, Math.floor(cell / n)];
    const net = (i === 0) + (j === 0) - (i === n - 1) - (j === n - 1);
    const rate = (Math.abs(net) * speed * 0.2 * dx * 4) / DAY;
    const control = net > 0 ? injector({ waterRate: rate }) : producer({ waterRate: rate });
    return net === 0 ? [] : [well(`W${cell}`, i, j, [0], control)];
  });
  const place = (cell) => [dx * (cell % n) - 48, dx * Math.floor(cell / n) - 48];
  const concentration = Float64Array.from(range(n * n), (cell) =>
    bell(Math.hypot(...place(cell)), 8),
  );
  const mixing = { longitudinalDispersivity: 1.2, transverseDispersivity: 0.15 };
  const input = study({
    ...WET,
    fluids: fluids({ perBar: 1e-7 }),
    grid: box(n, n, 1, { dx, dy: dx }),
    wells: edge,
    days: [days],
    numerics: { maxStep: 2 * DAY },
    tracers: [{ name: 'T', initial: { kind: 'cells', concentration }, ...mixing }],
  });
  const path = Math.SQRT2 * speed * days;
  const error = relativeError(run(input).last.tracers[0], (cell) => {
    const [x, y] = place(cell);
    const along = bell((x + y) / Math.SQRT2 - path, 8, 2 * 1.2 * path);
    return along * bell((x - y) / Math.SQRT2, 8, 2 * 0.15 * path);
  });
  expect(error).toBeLessThan(0.025);
});
