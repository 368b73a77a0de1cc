/** How the diagnostics say which injectors deserve more water. Simulations say which rule is right. */
import type { Diagnostics, WellDiagnostics } from '../diagnostics/results.ts';
import type { RebalanceOptions } from './options.ts';
import type { Weights } from './water-budget.ts';

/** From the diagnostics at the end of each period, a merit from -1 to 1 by period and well. */
export type Rule = (findings: readonly Diagnostics[]) => number[][];

/** How far each injector's figure is from the mean of all the water's, as a share of the two's sum. */
function merits({ wells }: Diagnostics, figure: (well: WellDiagnostics) => number): number[] {
  const injects = ({ role, waterRate }: WellDiagnostics): boolean =>
    role === 'injector' && waterRate > 0;
  const injectors = wells.filter(injects);
  const mean =
    injectors.reduce((sum, well) => sum + well.waterRate * figure(well), 0) /
    injectors.reduce((sum, well) => sum + well.waterRate, 0);
  return wells.map((well) =>
    injects(well) && mean > 0 ? (figure(well) - mean) / (figure(well) + mean) : 0,
  );
}

const efficiency = (well: WellDiagnostics): number => Math.max(0, well.efficiency);

export const RULES: readonly Rule[] = [
  // If the paths stayed put, one more m³ at any time would gain what the injector's last one does.
  (findings) => findings.map(() => merits(findings[findings.length - 1], efficiency)),
  // To the injectors whose water gains most oil at the time.
  (findings) => findings.map((found) => merits(found, efficiency)),
  // To those that have most mobile oil before them for their rate, which shows before breakthrough.
  (findings) => findings.map((found) => merits(found, (well) => well.mobileOil / well.waterRate)),
];

/** Weights are kept within the rates' own bounds, so that one at a bound can leave it at once. */
export function reweighed(
  weights: Weights,
  merit: readonly (readonly number[])[],
  stride: number,
  { largestCut, largestIncrease }: RebalanceOptions,
): Weights {
  return weights.map((row, period) =>
    row.map((weight, well) => {
      const wanted = weight * Math.exp(stride * (merit.at(period)?.[well] ?? 0));
      return Math.min(1 + largestIncrease, Math.max(1 - largestCut, wanted));
    }),
  );
}
