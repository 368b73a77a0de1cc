import type { Study } from '../../study/study.ts';
import type { Completion, Control } from '../../study/wells.ts';
import { covers } from '../targets.ts';
import type { Change } from './change.ts';

type Role = Control['role'];

const RATES = ['oilRate', 'waterRate', 'liquidRate', 'reservoirRate'];

function withScaledRates<Limits extends object>(limits: Limits, factor: number): Limits {
  const scaled = Object.entries(limits).map(([key, value]: [string, unknown]) => {
    if (key === 'voidageOf' && value) return [key, withScaledRates(value, factor)];
    return [key, RATES.includes(key) && typeof value === 'number' ? factor * value : value];
  });
  return Object.fromEntries(scaled) as Limits;
}

function inControls(role: Role, change: (control: Control, value: number) => Control): Change {
  return (study, value, target) => {
    const wellChanges = study.schedule.wellChanges.map((entry) =>
      entry.control?.role === role && covers(target, entry.well)
        ? { ...entry, control: change(entry.control, value) }
        : entry,
    );
    return { ...study, schedule: { ...study.schedule, wellChanges } };
  };
}

function withScaledGroups(study: Study, role: Role, factor: number): Study {
  const part = role === 'producer' ? 'production' : 'injection';
  const groupChanges = study.schedule.groupChanges.map((entry) =>
    entry[part] ? { ...entry, [part]: withScaledRates(entry[part], factor) } : entry,
  );
  return { ...study, schedule: { ...study.schedule, groupChanges } };
}

/** With no well named, the groups' rates are scaled too. */
export function scaleRates(role: Role): Change {
  const scaleWells = inControls(role, withScaledRates);
  return (study, factor, target) =>
    scaleWells(
      target === undefined ? withScaledGroups(study, role, factor) : study,
      factor,
      target,
    );
}

export function shiftPressure(role: Role): Change {
  return inControls(role, (control, shift) => ({ ...control, bhp: control.bhp + shift }));
}

function inCompletions(change: (completion: Completion, value: number) => Completion): Change {
  return (study, value, target) => {
    const changed = <Holder extends { completions?: Completion[] }>(
      holder: Holder,
      well: string,
    ): Holder =>
      holder.completions && covers(target, well)
        ? { ...holder, completions: holder.completions.map((one) => change(one, value)) }
        : holder;
    const wellChanges = study.schedule.wellChanges.map((entry) => changed(entry, entry.well));
    const wells = study.wells.map((well) => changed(well, well.name));
    return { ...study, wells, schedule: { ...study.schedule, wellChanges } };
  };
}

/** A connection factor that is given outright takes no notice of the skin. */
export const shiftSkin = inCompletions((completion, shift) =>
  completion.connectionFactor === undefined
    ? { ...completion, skin: completion.skin + shift }
    : completion,
);

export const scaleWellIndex = inCompletions((completion, factor) => ({
  ...completion,
  multiplier: factor * (completion.multiplier ?? 1),
}));
