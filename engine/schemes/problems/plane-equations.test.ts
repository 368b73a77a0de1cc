import { expect, it } from 'vitest';
import { PLANE_PARABOLIC } from './plane-parabolic.ts';
import { PLANE_STEADY } from './plane-steady.ts';

const STEP = 1e-4;
const moved = (at, axis, by) => at.map((value, n) => (n === axis ? value + by : value));
const slope = (f, at, axis) => (f(moved(at, axis, STEP)) - f(moved(at, axis, -STEP))) / (2 * STEP);

function fluxOf({ exact, tensor, conductivity = () => 1 }, at, axis, time) {
  const [x, y] = [0, 1].map((n) => slope((point) => exact(point, time), at, n));
  const row = tensor(at, 0)[axis];
  return -conductivity(exact(at, time)) * (row[0] * x + row[1] * y);
}

it.each([...PLANE_STEADY, ...PLANE_PARABOLIC])('$name satisfies its equation', (problem) => {
  const { exact, source = () => 0, reaction = () => 0 } = problem;
  const time = problem.time?.end ?? 0;
  for (const at of [0.21, 0.62].flatMap((x) => [0.13, 0.57].map((y) => [x, y]))) {
    const terms = [
      (exact(at, time + STEP) - exact(at, time - STEP)) / (2 * STEP),
      ...[0, 1].map((axis) => slope((point) => fluxOf(problem, point, axis, time), at, axis)),
      reaction(at, time) * exact(at, time),
      -source(at, time, 0),
    ];
    const size = Math.max(1, ...terms.map(Math.abs));
    expect(Math.abs(terms.reduce((a, b) => a + b)) / size).toBeLessThan(1e-3);
  }
});
