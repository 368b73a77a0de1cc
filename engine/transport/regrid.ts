/** Moves the tracers to a new grid, conserving each of them and making no new extremum. */
import type { Group } from '../adapt/reconstruction.ts';
import type { Regrid } from '../adapt/transfer.ts';
import type { Plume, TracerState } from './state.ts';

/** Shares out each group's water as the flow has shared its own. */
function moveWater(old: Float64Array, { groups, model }: Regrid): Float64Array {
  const { previous } = model.equations;
  const water = new Float64Array(model.fluid.count);
  for (const { oldFrom, oldTo, from, to } of groups) {
    let owed = 0;
    let held = 0;
    for (let leaf = oldFrom; leaf < oldTo; leaf++) owed += old[leaf];
    for (let leaf = from; leaf < to; leaf++) held += water[leaf] = Math.max(0, previous[2 * leaf]);
    for (let leaf = from; leaf < to; leaf++)
      water[leaf] = owed * (held > 0 ? water[leaf] / held : 1 / (to - from));
  }
  return water;
}

/** Summing departures from the first keeps a value that all share exactly as it is. */
function meanOver(from: number, to: number, values: Float64Array, water: Float64Array): number {
  let held = 0;
  let sum = 0;
  for (let leaf = from; leaf < to; leaf++) {
    held += water[leaf];
    sum += water[leaf] * (values[leaf] - values[from]);
  }
  return held > 0 ? values[from] + sum / held : values[from];
}

/** Makes departures that cancel by pore volume cancel by water instead, within the same range. */
function recentre({ from, to }: Group, departures: Float64Array, water: Float64Array): void {
  const parts = departures.subarray(from, to);
  const mean = meanOver(from, to, departures, water);
  const furthest = parts.reduce((a, b) => (mean > 0 ? Math.min(a, b) : Math.max(a, b)), 0);
  const scale = mean === 0 ? 1 : furthest / (furthest - mean);
  parts.forEach((part, n) => (parts[n] = scale * (part - mean)));
}

function movePlume(plume: Plume, old: Float64Array, water: Float64Array, regrid: Regrid): void {
  const { concentration: before, mean: earlierMean } = plume;
  plume.concentration = new Float64Array(water.length);
  plume.mean = new Float64Array(water.length);
  const departures = new Float64Array(water.length);
  // The means take the concentrations' slopes, which may not suit them. They feed the next slopes' bounds.
  const lowest = earlierMean.reduce(
    (least, mean, leaf) => Math.min(least, mean, before[leaf]),
    Infinity,
  );
  const highest = earlierMean.reduce((most, mean, leaf) => Math.max(most, mean, before[leaf]), 0);
  for (const group of regrid.groups) {
    const { oldFrom, oldTo, from, to } = group;
    if (to - from > 1) {
      const rise = (other: number): number => before[other] - before[oldFrom];
      departures.set(regrid.departures(group, rise), from);
      recentre(group, departures, water);
    }
    const concentration = meanOver(oldFrom, oldTo, before, old);
    const mean = meanOver(oldFrom, oldTo, earlierMean, old);
    for (let leaf = from; leaf < to; leaf++) {
      plume.concentration[leaf] = Math.max(0, concentration + departures[leaf]);
      plume.mean[leaf] = Math.min(highest, Math.max(lowest, mean + departures[leaf]));
    }
  }
}

export function regridTracers(state: TracerState, regrid: Regrid): void {
  const water = moveWater(state.water, regrid);
  for (const plume of state.plumes) movePlume(plume, state.water, water, regrid);
  state.water = water;
}
