/** A schedule as the rebalancing sees it: stretches of time in which nothing changes, in periods. */
import type { Study } from '../study/study.ts';
import type { Control } from '../study/wells.ts';
import { efficiencyOf, INSTANT, lineage, WellSchedule } from '../wells/schedule.ts';

export type InjectorControl = Extract<Control, { role: 'injector' }>;

/** A well that the schedule asks to inject. */
export interface Injector {
  readonly well: number;
  readonly control: InjectorControl;
  /** For how many seconds of the stretch it flows. */
  readonly uptime: number;
  /** The groups above it that limit injection, the nearest first. */
  readonly limitedBy: readonly string[];
}

export interface Stretch {
  readonly start: number;
  readonly end: number;
  /** The report that it leads up to. */
  readonly step: number;
  /** Each well's control, whatever it does. */
  readonly controls: readonly (Control | undefined)[];
  readonly injectors: readonly Injector[];
}

/** From the report `after` to the report `until`. */
export interface Period {
  readonly after: number;
  readonly until: number;
}

function injectorsOf({ wells, groups }: WellSchedule, duration: number): Injector[] {
  const limits = (group: string): boolean => {
    const { waterRate, reservoirRate, reinjection, voidageReplacement } =
      groups.get(group)?.injection ?? {};
    return (waterRate ?? reservoirRate ?? reinjection ?? voidageReplacement) !== undefined;
  };
  return wells.flatMap((settings, well) => {
    const { status, control, group } = settings;
    if (status !== 'open' || control?.role !== 'injector') return [];
    const uptime = duration * efficiencyOf(settings, groups);
    if (control.waterRate === 0 || control.reservoirRate === 0 || uptime === 0) return [];
    return { well, control, uptime, limitedBy: lineage(groups, group).filter(limits) };
  });
}

export function stretchesOf(study: Study): Stretch[] {
  const schedule = new WellSchedule(study);
  const stretches: Stretch[] = [];
  let start = 0;
  for (const [index, reportTime] of study.schedule.reportTimes.entries()) {
    while (start < reportTime) {
      schedule.advanceTo(start);
      const end = schedule.nextChange < reportTime - INSTANT ? schedule.nextChange : reportTime;
      const controls = schedule.wells.map(({ control }) => control);
      const injectors = injectorsOf(schedule, end - start);
      stretches.push({ start, end, step: index + 1, controls, injectors });
      start = end;
    }
  }
  return stretches;
}

/** Divides the time in which two or more injectors are open, as evenly as the reports allow. */
export function periodsOf(stretches: readonly Stretch[], count: number): Period[] {
  const shared = stretches.filter(({ injectors }) => injectors.length > 1);
  const whole = shared.reduce((sum, { start, end }) => sum + end - start, 0);
  const lastSteps = new Map<number, number>();
  let elapsed = 0;
  for (const [step, parts] of Map.groupBy(shared, (stretch) => stretch.step)) {
    const duration = parts.reduce((sum, { start, end }) => sum + end - start, 0);
    lastSteps.set(Math.floor((count * (elapsed + duration / 2)) / whole), step);
    elapsed += duration;
  }
  const ends = [...lastSteps.values()];
  return ends.map((until, n) => ({ after: n > 0 ? ends[n - 1] : shared[0].step - 1, until }));
}

/** The period that leads up to a report, or -1. */
export function periodAt(periods: readonly Period[], step: number): number {
  return periods.findIndex(({ after, until }) => step > after && step <= until);
}
