/** The single numbers by which members are compared. All are SI, and at the end of the run. */
import { netPresentValue } from '../economics/cash-flow.ts';
import type { Prices } from '../economics/prices.ts';
import { FIELD_CURVES, type FinishedMember, type Measure } from './results.ts';

export const OUTCOMES = {
  oilTotal: FIELD_CURVES.oilTotal,
  recovery: { label: 'Recovery factor', quantity: 'dimensionless', keyword: 'OE' },
  npv: { label: 'NPV', quantity: 'money', keyword: 'NPV' },
  waterTotal: FIELD_CURVES.waterTotal,
  injectionTotal: FIELD_CURVES.injectionTotal,
  waterCut: FIELD_CURVES.waterCut,
  pressure: FIELD_CURVES.pressure,
  initialOil: { label: 'Initial oil in place', quantity: 'surfaceVolume', keyword: 'OIP0' },
} as const satisfies Record<string, Measure>;

export type OutcomeName = keyof typeof OUTCOMES;
/** Null where there is no value: the water cut of no liquid, or the recovery of no oil. */
export type Outcomes = Readonly<Record<OutcomeName, number | null>>;

export const OUTCOME_NAMES = Object.keys(OUTCOMES) as OutcomeName[];

export function outcomesOf(
  { times, field }: Pick<FinishedMember, 'times' | 'field'>,
  prices: Prices,
): Outcomes {
  const volumes = times.map((time, step) => ({
    time,
    field: {
      oilTotal: field.oilTotal[step],
      waterTotal: field.waterTotal[step],
      injectionTotal: field.injectionTotal[step],
    },
  }));
  const last = times.length - 1;
  const share = (part: number, whole: number): number | null => (whole > 0 ? part / whole : null);
  return {
    ...volumes[last].field,
    recovery: share(field.oilTotal[last], field.oilInPlace[0]),
    npv: netPresentValue(volumes, prices),
    waterCut: share(field.waterRate[last], field.waterRate[last] + field.oilRate[last]),
    pressure: field.pressure[last],
    initialOil: field.oilInPlace[0],
  };
}
