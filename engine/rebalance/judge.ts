/** What a simulation of other rates shows, against that of the study as it is. */
import type { Volumes } from '../economics/cash-flow.ts';
import type { Summary } from '../flow/results.ts';
import { type Gain, type Trial, WATER_TOLERANCE } from './results.ts';
import type { Period } from './stretches.ts';

/** The gain in oil, less the share that any extra water could account for. */
export function netGain({ oilGain, waterChange }: Trial): number {
  return (oilGain ?? 0) - Math.max(0, waterChange ?? 0);
}

export function judge(base: readonly Volumes[], run: readonly Volumes[], best: Trial): Trial {
  const [before, after] = [base, run].map((reports) => reports[reports.length - 1].field);
  const trial: Trial = {
    verdict: 'no-better',
    oilGain: after.oilTotal / before.oilTotal - 1,
    waterChange: after.injectionTotal / before.injectionTotal - 1,
  };
  const keepsPace = ({ field }: Volumes, step: number): boolean =>
    Math.abs(field.injectionTotal - base[step].field.injectionTotal) <=
    WATER_TOLERANCE * before.injectionTotal;
  if (run.length !== base.length || !run.every(keepsPace)) {
    return { ...trial, verdict: 'other-water' };
  }
  return netGain(trial) > netGain(best) ? { ...trial, verdict: 'better' } : trial;
}

function volumesOf({ time, field: { oilTotal, waterTotal, injectionTotal } }: Summary): Volumes {
  return { time, field: { oilTotal, waterTotal, injectionTotal } };
}

export function gainOf(
  base: readonly Summary[],
  run: readonly Summary[],
  periods: readonly Period[],
): Gain {
  const reached = periods.filter(({ after }) => after < base.length - 1);
  return {
    before: base.map(volumesOf),
    after: run.map(volumesOf),
    periods: reached.map((period) => {
      const steps = [period.after, Math.min(period.until, base.length - 1)];
      const [start, end] = steps.map((step) => base[step].time);
      const rate = (reports: readonly Summary[], well: number): number => {
        const [first, last] = steps.map((step) => reports[step].wells[well].injectionTotal);
        return (last - first) / (end - start);
      };
      const wells = base[0].wells
        .map(({ name }, well) => ({ name, before: rate(base, well), after: rate(run, well) }))
        .filter(({ before, after }) => before > 0 || after > 0);
      return { start, end, wells };
    }),
  };
}
