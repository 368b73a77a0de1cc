import { lab } from 'd3-color';
import { expect, it } from 'vitest';
import { COLOUR_MAPS, colourScale, coloursOf, fractionOf, ticksOf } from './colour-scale.ts';
import { spreadOf } from './spread.ts';

it.each(Object.keys(COLOUR_MAPS))('lightness changes evenly along %s', (name) => {
  const lightness = (t) => lab(COLOUR_MAPS[name].at(t)).l;
  for (const t of [0.2, 0.4, 0.6, 0.8]) {
    expect(Math.abs(lightness(t) - (1 - t) * lightness(0) - t * lightness(1))).toBeLessThan(6);
  }
});

it('a logarithmic scale starts at the least positive value and has ticks at the decades', () => {
  const scale = colourScale('viridis', spreadOf([0, 2, NaN, 20_000]), true);
  expect([0, 2, 200, 20_000].map((value) => fractionOf(scale, value))).toEqual([
    0,
    0,
    expect.closeTo(0.5),
    1,
  ]);
  expect(ticksOf(scale, 2).map(({ value }) => value)).toEqual([1, 10, 100, 1000, 10_000]);
});

it("gives the map's ends to the extremes, and grey to a missing value", () => {
  const values = [5, NaN, 1];
  const colours = coloursOf(
    colourScale('viridis', spreadOf(values), false),
    values,
    Int32Array.of(2, 0, 1),
  );
  expect([...colours]).toEqual([68, 1, 84, 255, 253, 231, 37, 255, 150, 156, 164, 255]);
});
