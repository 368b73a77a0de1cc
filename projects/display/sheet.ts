import type { Study } from '../../engine/study/study.ts';
import { fromSI, type Quantity, unitOf, type UnitSystem } from '../../engine/study/units.ts';
import type { Values } from '../../engine/study/values.ts';
import type { ChartData } from './chart-data.ts';
import { formatNumber, formatQuantity } from './format.ts';
import { spreadOf } from './spread.ts';

export type Fact = readonly [label: string, value: string];

/** A block of the inspector. */
export interface Group {
  readonly heading?: string;
  readonly facts?: readonly Fact[];
  readonly note?: string;
  readonly chart?: ChartData;
}

export interface SheetContext {
  readonly study: Study;
  readonly units: UnitSystem;
}

/** No fact where there is no value. */
export function measured(
  label: string,
  value: number | undefined,
  quantity: Quantity,
  units: UnitSystem,
): Fact[] {
  return value === undefined ? [] : [[label, formatQuantity(value, quantity, units)]];
}

/** One value, or the least and the greatest. */
export function formatRange(
  values: Values | readonly number[],
  quantity: Quantity,
  units: UnitSystem,
  mask?: Uint8Array,
): string {
  const { min, max } = spreadOf(values, mask);
  const [low, high] = [min, max].map((value) => formatNumber(fromSI(value, quantity, units)));
  return `${low === high ? low : `${low} – ${high}`} ${unitOf(quantity, units).label}`.trim();
}
