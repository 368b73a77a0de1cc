import type { WellChange } from '../study/schedule.ts';
import type { Study } from '../study/study.ts';
import type { Control } from '../study/wells.ts';
import { INSTANT } from '../wells/schedule.ts';
import type { Stretch } from './stretches.ts';
import type { Plan } from './water-budget.ts';

/** Drops the last digits, in which equal rates differ when they come from steps of unequal length. */
const tidy = (rate: number): number => Number(rate.toPrecision(10));

/** The study with a plan's rates as its injectors' targets. Nothing else of it changes. */
export function rescheduled(study: Study, stretches: readonly Stretch[], plan: Plan): Study {
  const changes: WellChange[] = study.schedule.wellChanges.toSorted((a, b) => a.time - b.time);
  const planned = Map.groupBy(plan, ([slot]) => slot.stretch);
  const inForce: (Control | undefined)[] = [];
  for (const [index, stretch] of stretches.entries()) {
    const controls = [...stretch.controls];
    for (const [{ well, limits, uptime }, volume] of planned.get(stretch) ?? []) {
      controls[well] = { ...limits, waterRate: tidy(volume / uptime) };
    }
    for (const [well, control] of controls.entries()) {
      const { name } = study.wells[well];
      const own = stretch.controls[well];
      const isRestated = own !== (index > 0 ? stretches[index - 1].controls[well] : undefined);
      if (JSON.stringify(control) !== JSON.stringify(isRestated ? own : inForce[well])) {
        const at = changes.findLastIndex(
          (change) => change.well === name && Math.abs(change.time - stretch.start) <= INSTANT,
        );
        if (at >= 0) changes[at] = { ...changes[at], control };
        else changes.push({ time: stretch.start, well: name, control });
      }
      inForce[well] = control;
    }
  }
  changes.sort((a, b) => a.time - b.time);
  return { ...study, schedule: { ...study.schedule, wellChanges: changes } };
}
