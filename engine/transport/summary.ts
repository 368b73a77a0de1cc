import type { Summary, TracerFlows, TracerSummary } from '../flow/results.ts';
import { dot } from '../schemes/solve/sparse.ts';
import type { Plume } from './state.ts';

/** A tracer's part of a report, whose water is in `summary`. */
export function tracerSummary(
  name: string,
  plume: Plume,
  water: Float64Array,
  summary: Summary,
): TracerSummary {
  const wells = summary.wells.map(({ waterRate, injectionRate }, well): TracerFlows => {
    const concentration = plume.inWell[well];
    return {
      productionConcentration: waterRate > 0 ? concentration : 0,
      productionRate: concentration * waterRate,
      productionTotal: plume.produced[well],
      injectionConcentration: injectionRate > 0 ? concentration : 0,
      injectionRate: concentration * injectionRate,
      injectionTotal: plume.injected[well],
    };
  });
  const rate = (key: keyof TracerFlows): number =>
    wells.reduce((sum, well, n) => sum + summary.wells[n].efficiency * well[key], 0);
  const total = (key: keyof TracerFlows): number => wells.reduce((sum, well) => sum + well[key], 0);
  const { waterRate, injectionRate } = summary.field;
  const field = {
    productionConcentration: waterRate > 0 ? rate('productionRate') / waterRate : 0,
    productionRate: rate('productionRate'),
    productionTotal: total('productionTotal'),
    injectionConcentration: injectionRate > 0 ? rate('injectionRate') / injectionRate : 0,
    injectionRate: rate('injectionRate'),
    injectionTotal: total('injectionTotal'),
    aquiferTotal: plume.fromAquifers,
    inPlace: dot(plume.concentration, water),
  };
  return { name, field, wells };
}
