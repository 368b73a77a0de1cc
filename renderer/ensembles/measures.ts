/** How the numbers of an ensemble are shown. */
import type { Factor } from '../../engine/ensemble/definition.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import type { Measure } from '../../engine/ensemble/results.ts';
import { fromSI, toSI, type Unit, unitOf, type UnitSystem } from '../../engine/study/units.ts';
import { formatNumber, formatQuantity } from '../../projects/display/format.ts';
import type { Palette } from '../../projects/display/palette.ts';

/** A measure in the display units. */
export interface Shown extends Unit {
  readonly name: string;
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
