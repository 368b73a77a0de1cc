import { expect, test } from 'vitest';
import { regridTracers } from './regrid.ts';

test('a split conserves the tracer over unequal water, and takes neither it nor its history out of range', () => {
  const plume = { concentration: Float64Array.of(35, 70, 100), mean: Float64Array.of(35, 99, 100) };
  const state = { water: Float64Array.of(1, 4, 1), plumes: [plume] };
  regridTracers(state, {
    model: {
      fluid: { count: 4 },
      equations: { previous: Float64Array.of(1, 0, 3, 0, 1, 0, 1, 0) },
    },
    groups: [
      { oldFrom: 0, oldTo: 1, from: 0, to: 1 },
      { oldFrom: 1, oldTo: 2, from: 1, to: 3 },
      { oldFrom: 2, oldTo: 3, from: 3, to: 4 },
    ],
    departures: () => [-30, 30],
  });
  expect([...state.water]).toEqual([1, 3, 1, 1]);
  expect([...plume.concentration]).toEqual([35, 60, 100, 100]);
  expect([...plume.mean]).toEqual([35, 89, 100, 100]);
});
