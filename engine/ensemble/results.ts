/** What is kept of a member's run. All values are SI, and all of it survives JSON. */
import type { Quantity } from '../study/units.ts';

export interface Measure {
  readonly label: string;
  readonly quantity: Quantity;
  /** Eclipse's name, less the F of the field or the W of a well. */
  readonly keyword: string;
}

const FLOWS = {
  oilRate: { label: 'Oil rate', quantity: 'surfaceRate', keyword: 'OPR' },
  waterRate: { label: 'Water rate', quantity: 'surfaceRate', keyword: 'WPR' },
  injectionRate: { label: 'Injection rate', quantity: 'surfaceRate', keyword: 'WIR' },
  oilTotal: { label: 'Oil produced', quantity: 'surfaceVolume', keyword: 'OPT' },
  waterTotal: { label: 'Water produced', quantity: 'surfaceVolume', keyword: 'WPT' },
  injectionTotal: { label: 'Water injected', quantity: 'surfaceVolume', keyword: 'WIT' },
} as const satisfies Record<string, Measure>;

const WATER_CUT = { label: 'Water cut', quantity: 'dimensionless', keyword: 'WCT' } as const;

export const FIELD_CURVES = {
  ...FLOWS,
  waterCut: WATER_CUT,
  pressure: { label: 'Average pressure', quantity: 'pressure', keyword: 'PR' },
  oilInPlace: { label: 'Oil in place', quantity: 'surfaceVolume', keyword: 'OIP' },
} as const satisfies Record<string, Measure>;

export const WELL_CURVES = {
  ...FLOWS,
  waterCut: WATER_CUT,
  bhp: { label: 'Bottom-hole pressure', quantity: 'pressure', keyword: 'BHP' },
} as const satisfies Record<string, Measure>;

export type FieldCurve = keyof typeof FIELD_CURVES;
export type WellCurve = keyof typeof WELL_CURVES;
export type CurveName = FieldCurve | WellCurve;

/** A value for each report step that was made, from step 0. The water cut follows from the rates. */
export type Curves<Name extends CurveName> = Readonly<
  Record<Exclude<Name, 'waterCut'>, readonly number[]>
>;

export interface FinishedMember {
  readonly status: 'done';
  /** Fewer than the study's, if a well's economic limit ended the run. */
  readonly times: readonly number[];
  readonly field: Curves<FieldCurve>;
  /** In the order of the study's wells. */
  readonly wells: readonly Curves<WellCurve>[];
  /** The last few, since the first are those of the base study. */
  readonly warnings: readonly string[];
}

export interface FailedMember {
  readonly status: 'failed';
  readonly message: string;
}

export type MemberResult = FinishedMember | FailedMember;

/** Goes beside every statistic: only the members that are `done` are in it. */
export interface MemberCounts {
  readonly members: number;
  readonly done: number;
  readonly failed: number;
}

/** Such as "18 of 20 members; 1 failed, 1 not finished". */
export function describeCounts({ members, done, failed }: MemberCounts): string {
  const left = members - done - failed;
  const missing = [failed > 0 && `${failed} failed`, left > 0 && `${left} not finished`];
  return [`${done} of ${members} members`, missing.filter(Boolean).join(', ')]
    .filter(Boolean)
    .join('; ');
}

function isAccumulated(name: CurveName): boolean {
  return name.endsWith('Total') || name === 'pressure' || name === 'oilInPlace';
}

/**
 * A member's curve over all `steps` of the study. After an early end nothing flows, and the rest stays
 * as it was. NaN marks what has no value: the water cut of no liquid, and a shut well's pressure.
 */
export function fullCurve(
  curves: Curves<FieldCurve> | Curves<WellCurve>,
  name: CurveName,
  steps: number,
): Float64Array {
  if (name === 'waterCut') {
    const oil = fullCurve(curves, 'oilRate', steps);
    return fullCurve(curves, 'waterRate', steps).map((water, n) =>
      water + oil[n] > 0 ? water / (water + oil[n]) : NaN,
    );
  }
  const made = (curves as Curves<CurveName>)[name];
  const curve = new Float64Array(steps).fill(isAccumulated(name) ? made[made.length - 1] : 0);
  curve.set(made);
  return name === 'bhp' ? curve.map((bhp) => bhp || NaN) : curve;
}
