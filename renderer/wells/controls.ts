import { typicalCellSize } from '../../engine/grid/cell-axes.ts';
import type { Study } from '../../engine/study/study.ts';
import { DAY } from '../../engine/study/units.ts';
import { NOT_NEGATIVE, type Rule } from '../../engine/study/validation/findings.ts';
import type { Control } from '../../engine/study/wells.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { roundIn } from '../forms/number-text.ts';
import { activeCells } from '../study/active-cells.ts';

export type Role = Control['role'];
export type RateName = 'oilRate' | 'waterRate' | 'liquidRate' | 'reservoirRate';

export const ROLES: Record<Role, string> = { producer: 'Producer', injector: 'Injector' };
export const STATUSES = { open: 'Open', shut: 'Shut', stopped: 'Stopped' };

export const INJECTION_RATES = {
  waterRate: ['Water rate', NOT_NEGATIVE, 'surfaceRate'],
  reservoirRate: ['Reservoir rate', NOT_NEGATIVE, 'reservoirRate'],
} satisfies Record<string, Rule>;

export const PRODUCTION_RATES = {
  oilRate: ['Oil rate', NOT_NEGATIVE, 'surfaceRate'],
  liquidRate: ['Liquid rate', NOT_NEGATIVE, 'surfaceRate'],
  ...INJECTION_RATES,
} satisfies Record<RateName, Rule>;

/** The first rate that a control limits, or the one that it most likely would. */
export function leadingRate(control: Control): { name: RateName; value: number | undefined } {
  const rates: Partial<Record<RateName, number>> = control;
  const name =
    (Object.keys(PRODUCTION_RATES) as RateName[]).find((key) => rates[key] !== undefined) ??
    (control.role === 'injector' ? 'waterRate' : 'liquidRate');
  return { name, value: rates[name] };
}

/** The rate that injects about one pore volume over the whole run. */
export function floodRate(study: Study): number {
  const active = activeCells(study);
  const [dx, dy, dz] = typicalCellSize(study);
  const { porosity, netToGross } = study.rock;
  const pores = spreadOf(porosity, active).mean * spreadOf(netToGross, active).mean;
  const volume = active.reduce((sum, on) => sum + on, 0) * dx * dy * dz * pores;
  const duration = Math.max(DAY, study.schedule.reportTimes.at(-1) ?? 3650 * DAY);
  return roundIn(volume / duration, 'surfaceRate', study.units);
}

/** A control to start from: that of another well in the role, or one that suits the reservoir. */
export function startingControl(study: Study, role: Role): Control {
  const { initial, schedule } = study;
  const model = schedule.wellChanges.find(
    ({ control, observed }) => control?.role === role && !observed,
  );
  if (model?.control) return model.control;
  const pressure =
    initial.kind === 'equilibrium'
      ? initial.regions[0].datumPressure
      : spreadOf(initial.pressure, activeCells(study)).mean;
  return role === 'producer'
    ? { role, bhp: roundIn(0.85 * pressure, 'pressure', study.units) }
    : { role, bhp: roundIn(1.6 * pressure, 'pressure', study.units), waterRate: floodRate(study) };
}
