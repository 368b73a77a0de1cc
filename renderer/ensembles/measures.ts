/** How the numbers of an ensemble are shown. */
import type { Factor } from '../../engine/ensemble/definition.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import { describeCounts, type Measure, type MemberCounts } from '../../engine/ensemble/results.ts';
import { fromSI, toSI, type Unit, unitOf, type UnitSystem } from '../../engine/study/units.ts';
import {
  formatNumber,
  formatQuantity,
  formatTick,
  withUnit,
} from '../../projects/display/format.ts';
import type { Palette } from '../../projects/display/palette.ts';

/** A measure in the display units. */
export interface Shown extends Unit {
  readonly name: string;
}

/** What the charts of an outcome share. */
export interface OutcomeView {
  readonly shown: Shown;
  readonly counts: MemberCounts;
  readonly palette: Palette;
}

/** The measures without a dimension are all shares. */
export function shownAs({ label, quantity }: Measure, units: UnitSystem): Shown {
  const unit =
    quantity === 'dimensionless' ? { label: '%', factor: 0.01 } : unitOf(quantity, units);
  return { ...unit, name: label };
}

/** Of a value in SI. */
export function formatShown(value: number, { label, factor }: Unit): string {
  const text = formatNumber(value / factor);
  if (!Number.isFinite(value)) return text;
  if (label === '$') return text.replace(/^-?/, '$&$$');
  return label === '%' ? `${text}%` : `${text} ${label}`;
}

/** The axis of an outcome. It names the members, so that a picture that is passed on still does. */
export function outcomeAxis(
  { shown, counts }: OutcomeView,
  largest: number,
): { name: string; splitNumber: number; axisLabel: object } {
  return {
    name: `${withUnit(shown.name, shown.label)}, from ${describeCounts(counts)}`,
    splitNumber: 4,
    // Ticks that lie close together must not change from 90,000 to 100K.
    axisLabel: { formatter: largest < 1e6 ? formatNumber : formatTick },
  };
}

/** Such as "× 0.5", "+5 bar" or "0.25". */
export function formatSetting({ parameter }: Factor, value: number, units: UnitSystem): string {
  const { effect, quantity } = PARAMETERS[parameter];
  const rounded = toSI(Number(fromSI(value, quantity, units).toPrecision(3)), quantity, units);
  const sign = { multiplier: '× ', shift: value > 0 ? '+' : '', value: '' }[effect];
  return sign + formatQuantity(rounded, quantity, units);
}

export function colourOf(name: string): keyof Palette {
  return (
    (['oil', 'water', 'injection'] as const).find((phase) => name.startsWith(phase)) ?? 'accent'
  );
}
