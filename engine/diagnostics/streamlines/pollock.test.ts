import { expect, test } from 'vitest';
import { seededRandom } from '../../grid/random.ts';
import { UnitCube } from './pollock.ts';

test('flow round a corner follows the hyperbola x y = const, and takes ln(1/x)', () => {
  const cube = new UnitCube();
  cube.flux.set([0, 1, 0, -1, 0, 0]);
  const at = Float64Array.of(0.2, 1, 0.7);
  const time = cube.timeToExit(at);
  cube.advance(at, time);
  expect(cube.exit).toBe(1);
  expect(time).toBeCloseTo(Math.log(5), 14);
  expect([...at]).toEqual([1, 0.2, 0.7].map((place) => expect.closeTo(place, 14)));
});

test('a point never leaves a cell into which every side flows', () => {
  const cube = new UnitCube();
  cube.flux.set([1, -1, 2, -1, 0, 0]);
  expect(cube.timeToExit(Float64Array.of(0, 0.5, 0.5))).toBe(Infinity);
});

test('any exit is where and when small midpoint steps through the same field get to', () => {
  const random = seededRandom(1);
  const cube = new UnitCube();
  let exits = 0;
  for (let trial = 0; trial < 100; trial++) {
    cube.flux.set(Array.from({ length: 6 }, () => 2 * random() - 1));
    const at = Float64Array.from({ length: 3 }, random);
    const time = cube.timeToExit(at);
    if (time === Infinity) continue;
    const speed = (axis, x) => (1 - x) * cube.flux[2 * axis] + x * cube.flux[2 * axis + 1];
    const dt = time / 2000;
    const stepped = [...at];
    for (let n = 0; n < 2000; n++)
      stepped.forEach((x, a) => (stepped[a] += dt * speed(a, x + (dt / 2) * speed(a, x))));
    cube.advance(at, time);
    expect([...at]).toEqual(stepped.map((place) => expect.closeTo(place, 4)));
    expect(at[cube.exit >> 1]).toBeCloseTo(cube.exit & 1, 9);
    exits++;
  }
  expect(exits).toBeGreaterThan(80);
});
