/** The water that a study really injects, and the ways in which it may be moved between its wells. */
import type { Summary } from '../flow/results.ts';
import type { RebalanceOptions } from './options.ts';
import { shareOut } from './sharing.ts';
import {
  type Injector,
  type InjectorControl,
  type Period,
  periodAt,
  type Stretch,
} from './stretches.ts';

/** A well that takes less than this share of what it was asked to is held back by something. */
const MET = 1 - 1e-5;
/** What a well could take is known as a mean over a report step, and is less for a part of it. */
const MARGIN = 0.99;

/** An injector during one stretch. */
export interface Slot {
  readonly stretch: Stretch;
  readonly period: number;
  readonly well: number;
  readonly uptime: number;
  /** Its control without the rate that is its target. */
  readonly limits: InjectorControl;
  /** What it takes in the study as it is. */
  readonly volume: number;
  /** The most that it may take, or has been seen to be able to. */
  ceiling: number;
}

/** A volume of water for each slot that is not left as it is. */
export type Plan = ReadonlyMap<Slot, number>;

/** By period and well: a factor on what the well takes, before the total is restored. */
export type Weights = readonly (readonly number[])[];

function injected(run: readonly Summary[], step: number, well: number): number {
  return run[step].wells[well].injectionTotal - run[step - 1].wells[well].injectionTotal;
}

/** The rate that holds a well is its target, which may be raised. Every other is a limit. */
function slotOf(
  { well, control, uptime }: Injector,
  stretches: readonly Stretch[],
  run: readonly Summary[],
): Pick<Slot, 'limits' | 'volume' | 'ceiling'> {
  const { step } = stretches[0];
  const spells = stretches.flatMap(({ injectors }) => injectors.filter((it) => it.well === well));
  const taken = injected(run, step, well);
  const asked = spells.reduce((sum, it) => sum + it.uptime * (it.control.waterRate ?? Infinity), 0);
  const allowed = uptime * (control.waterRate ?? Infinity);
  if (taken >= MET * asked) return { limits: control, volume: allowed, ceiling: Infinity };

  const share = uptime / spells.reduce((sum, spell) => sum + spell.uptime, 0);
  const volume = Math.min(allowed, share * taken);
  switch (run[step].wells[well].mode) {
    case 'reservoirRate':
      return { limits: { role: 'injector', bhp: control.bhp }, volume, ceiling: allowed };
    case 'group':
      return { limits: control, volume, ceiling: allowed };
    default:
      return { limits: control, volume, ceiling: volume };
  }
}

/** Water cannot leave or enter a group whose limit holds its wells back. */
function poolsOf({ injectors, step }: Stretch, run: readonly Summary[]): Injector[][] {
  const isCutBack = ({ well }: Injector): boolean => run[step].wells[well].mode === 'group';
  const binding = new Set(injectors.filter(isCutBack).map(({ limitedBy }) => limitedBy[0]));
  const pools = Map.groupBy(injectors, ({ limitedBy }) =>
    limitedBy.find((name) => binding.has(name)),
  );
  return [...pools.values()];
}

export class WaterBudget {
  /** Water moves only within a pool, whose slots are of one stretch. */
  private readonly pools: Slot[][] = [];
  private readonly options: RebalanceOptions;

  constructor(
    stretches: readonly Stretch[],
    periods: readonly Period[],
    base: readonly Summary[],
    options: RebalanceOptions,
  ) {
    this.options = options;
    for (const [step, parts] of Map.groupBy(stretches, (stretch) => stretch.step)) {
      const period = periodAt(periods, step);
      if (period < 0 || step >= base.length) continue;
      for (const stretch of parts) {
        for (const pool of poolsOf(stretch, base)) {
          const slots = pool
            .map((it) => ({
              stretch,
              period,
              well: it.well,
              uptime: it.uptime,
              ...slotOf(it, parts, base),
            }))
            .filter(({ volume }) => volume > 0);
          if (slots.length > 1) this.pools.push(slots);
        }
      }
    }
  }

  /** Whether two wells ever draw on the same water. */
  get isShared(): boolean {
    return this.pools.length > 0;
  }

  /** Whether any of them could take more. */
  get hasRoom(): boolean {
    return this.pools.flat().some(({ volume, ceiling }) => MET * ceiling > volume);
  }

  plan(weights: Weights): Plan {
    const { largestCut, largestIncrease } = this.options;
    const plan = new Map<Slot, number>();
    for (const pool of this.pools) {
      const total = pool.reduce((sum, { volume }) => sum + volume, 0);
      const claims = pool.map(({ period, well, volume, ceiling }) => {
        const least = (1 - largestCut) * volume;
        const most = Math.max(least, Math.min(ceiling, (1 + largestIncrease) * volume));
        return { wanted: weights[period][well] * volume, least, most };
      });
      shareOut(total, claims)?.forEach((volume, n) => plan.set(pool[n], volume));
    }
    return plan;
  }

  /** The share of the water that goes to another well under one plan than under the other. */
  moved(from: Plan, to: Plan): number {
    let [difference, total] = [0, 0];
    for (const slot of this.pools.flat()) {
      difference += Math.abs((to.get(slot) ?? slot.volume) - (from.get(slot) ?? slot.volume));
      total += slot.volume;
    }
    return difference / total / 2;
  }

  /** Lowers the ceilings of the wells that could not take what a plan gave them, and says if any did. */
  learn(plan: Plan, run: readonly Summary[]): boolean {
    let hasLearnt = false;
    const spells = Map.groupBy(plan, ([{ stretch, well }]) => `${stretch.step} ${well}`);
    for (const entries of spells.values()) {
      const [[{ stretch, well }]] = entries;
      if (stretch.step >= run.length) continue;
      const asked = entries.reduce((sum, [, volume]) => sum + volume, 0);
      const share = injected(run, stretch.step, well) / asked;
      if (share >= MET) continue;
      for (const [slot, volume] of entries) slot.ceiling = MARGIN * share * volume;
      hasLearnt = true;
    }
    return hasLearnt;
  }
}
