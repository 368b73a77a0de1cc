/** What a run is worth. Only the field's totals count, so downtime is allowed for. */
import type { Totals } from '../flow/results.ts';
import { YEAR } from '../study/units.ts';
import type { Prices } from './prices.ts';

/** The part of a `Summary` that money depends on. */
export interface Volumes {
  readonly time: number;
  readonly field: Totals;
}

/** Sums from the start of the run up to `time`. Only `npv` is discounted. */
export interface Account {
  readonly time: number;
  readonly revenue: number;
  readonly cost: number;
  /** Revenue less cost for a second, as a mean since the report before. */
  readonly cashRate: number;
  readonly npv: number;
}

export interface EconomicLimit {
  /** The index of its summary. 0, the initial state, means that the run never pays. */
  readonly step: number;
  readonly time: number;
  readonly npv: number;
}

/** The mean of (1 + r)^(-t / year) from `start` to `end`: what a unit of cash spread over them is worth. */
export function discountFactor(discountRate: number, start: number, end = start): number {
  const decay = Math.log1p(discountRate) / YEAR;
  const span = decay * (end - start);
  return Math.exp(-decay * start) * (span === 0 ? 1 : -Math.expm1(-span) / span);
}

/** One account for each summary. Between two reports, cash is taken to flow evenly. */
export function cashFlow(summaries: readonly Volumes[], prices: Prices): Account[] {
  let last: Account = { time: 0, revenue: 0, cost: 0, cashRate: 0, npv: 0 };
  return summaries.map(({ time, field }) => {
    const revenue = prices.oilPrice * field.oilTotal;
    const cost =
      prices.injectedWaterCost * field.injectionTotal +
      prices.producedWaterCost * field.waterTotal +
      prices.runningCost * time;
    const cash = revenue - last.revenue - (cost - last.cost);
    const cashRate = time > last.time ? cash / (time - last.time) : 0;
    const npv = last.npv + cash * discountFactor(prices.discountRate, last.time, time);
    return (last = { time, revenue, cost, cashRate, npv });
  });
}

/** At the last summary, whether or not that is past the economic limit. */
export function netPresentValue(summaries: readonly Volumes[], prices: Prices): number {
  return cashFlow(summaries, prices).at(-1)?.npv ?? 0;
}

/**
 * The report at which the NPV is greatest, so that a loss which is later made good is no limit.
 * Null if the run is worth as much at its end as ever before.
 */
export function economicLimit(accounts: readonly Account[]): EconomicLimit | null {
  const step = accounts.reduce((best, { npv }, at) => (npv >= accounts[best].npv ? at : best), 0);
  if (step >= accounts.length - 1) return null;
  return { step, time: accounts[step].time, npv: accounts[step].npv };
}
