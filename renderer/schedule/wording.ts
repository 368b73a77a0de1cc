import type { UnitSystem } from '../../engine/study/units.ts';
import type { Control } from '../../engine/study/wells.ts';
import { formatQuantity } from '../../projects/display/format.ts';
import { leadingRate, PRODUCTION_RATES, type RateName } from '../wells/controls.ts';
import type { GroupParts, ScheduleEvent } from './events.ts';

const PARTS: Partial<Record<string, string>> = {
  completions: 'completions',
  reopen: 'completions',
  referenceDepth: 'BHP depth',
  crossflow: 'crossflow',
  group: 'group',
  groupControl: 'group control',
  efficiency: 'efficiency',
  observed: 'observations',
  economicLimits: 'economic limits',
  testing: 'testing',
  parent: 'parent',
  production: 'production',
  injection: 'injection',
};

/** A control in a word or two: its first rate, or else its pressure. */
export function describeTarget(control: Control, units: UnitSystem): string {
  const { name, value } = leadingRate(control);
  if (value !== undefined) return formatQuantity(value, PRODUCTION_RATES[name][2], units);
  if (control.role === 'producer' && control.voidageOf) return 'Voidage';
  return formatQuantity(control.bhp, 'pressure', units);
}

/** Empty for a group that has no limits. */
export function describeGroupTargets(
  { production, injection }: GroupParts,
  units: UnitSystem,
): string {
  const rates = (verb: string, limits: Partial<Record<RateName, number>> = {}): string[] =>
    Object.entries(PRODUCTION_RATES).flatMap(([name, [, , quantity]]) => {
      const value = limits[name as RateName];
      return value === undefined ? [] : [`${verb} ${formatQuantity(value, quantity, units)}`];
    });
  const share = (verb: string, fraction: number | undefined): string[] =>
    fraction === undefined ? [] : [`${verb} ${Math.round(100 * fraction)}%`];
  return [
    ...rates('Produces', production),
    ...rates('Injects', injection),
    ...share('Replaces', injection?.voidageReplacement?.fraction),
    ...share('Reinjects', injection?.reinjection?.fraction),
  ].join(' · ');
}

/** What an event changes besides a well's status and control. */
export function describeOtherParts({ given }: ScheduleEvent): string {
  const words = new Set(Object.keys(given).flatMap((key) => PARTS[key] ?? []));
  return [...words].join(', ').replace(/^./, (first) => first.toUpperCase());
}
