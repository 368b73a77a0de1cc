import { describe, expect, it } from 'vitest';
import { BARREL, DAY, toSI, YEAR } from '../study/units.ts';
import { cashFlow, economicLimit, netPresentValue } from './cash-flow.ts';
import { formatMoney } from './money.ts';
import { pricesSchema } from './prices.ts';

const PRICES = pricesSchema.parse({
  oilPrice: 400,
  injectedWaterCost: 10,
  producedWaterCost: 30,
  discountRate: 0,
});

/** From each year's oil, produced water and injected water. */
function yearly(...years) {
  const run = [{ time: 0, field: { oilTotal: 0, waterTotal: 0, injectionTotal: 0 } }];
  for (const [oil, water, injected] of years) {
    const { time, field } = run.at(-1);
    run.push({
      time: time + YEAR,
      field: {
        oilTotal: field.oilTotal + oil,
        waterTotal: field.waterTotal + water,
        injectionTotal: field.injectionTotal + injected,
      },
    });
  }
  return run;
}

/** The years bring $390,000, $175,000, $3,000 and −$18,500. */
const FLOOD = yearly([1000, 0, 1000], [500, 500, 1000], [100, 900, 1000], [50, 950, 1000]);

describe('the net present value', () => {
  it('is revenue less costs when nothing is discounted', () => {
    const accounts = cashFlow(FLOOD, PRICES);
    expect(accounts.map(({ npv }) => npv)).toEqual([0, 390_000, 565_000, 568_000, 549_500]);
    expect(accounts[4]).toMatchObject({ revenue: 660_000, cost: 110_500 });
    expect(accounts[4].cashRate * YEAR).toBeCloseTo(-18_500, 6);
  });

  it('discounts cash from the moment that it flows', () => {
    // An even year at 10% is worth (1 − 1 / 1.1) / ln 1.1 = 0.953824 of its cash at its start.
    const atStarts = 390_000 + 175_000 / 1.1 + 3000 / 1.21 - 18_500 / 1.331;
    const npv = netPresentValue(FLOOD, { ...PRICES, discountRate: 0.1 });
    expect(npv / atStarts).toBeCloseTo(0.953824, 6);
  });

  it('is the integral of an exponential decline', () => {
    const [rate, decline] = [1e5, 0.3];
    const run = Array.from({ length: 1001 }, (_, n) => ({
      time: (n / 100) * YEAR,
      field: {
        oilTotal: (rate * (1 - Math.exp((-decline * n) / 100))) / decline,
        waterTotal: 0,
        injectionTotal: 0,
      },
    }));
    const decay = decline + Math.log(1.15);
    const exact = (400 * rate * (1 - Math.exp(-10 * decay))) / decay;
    expect(netPresentValue(run, { ...PRICES, discountRate: 0.15 }) / exact).toBeCloseTo(1, 5);
  });

  it('takes prices by the barrel and costs by the day', () => {
    const prices = { ...PRICES, oilPrice: toSI(70, 'price', 'field'), runningCost: 100 / DAY };
    expect(netPresentValue(yearly([1000 * BARREL, 0, 0]), prices)).toBeCloseTo(70_000 - 36_525, 6);
  });
});

describe('the economic limit', () => {
  const limitOf = (run, prices = PRICES) => economicLimit(cashFlow(run, prices));

  it('is where the flood stops paying', () => {
    expect(limitOf(FLOOD)).toEqual({ step: 3, time: 3 * YEAR, npv: 568_000 });
    expect(limitOf(FLOOD, { ...PRICES, runningCost: 5000 / YEAR }).step).toBe(2);
  });

  it('is not a loss that is later made good, nor an idle end', () => {
    expect(limitOf(yearly([100, 0, 0], [0, 0, 1000], [1000, 0, 0], [0, 0, 0]))).toBeNull();
  });

  it('is the start for a flood that never pays, and nothing for no run', () => {
    expect(limitOf(FLOOD, { ...PRICES, oilPrice: 5 })).toEqual({ step: 0, time: 0, npv: 0 });
    expect(limitOf([])).toBeNull();
  });
});

it.each([{ oilPrice: -1 }, { discountRate: 10 }, { runningCost: Infinity }, { gasPrice: 1 }])(
  'refuses the prices %o',
  (prices) => {
    expect(pricesSchema.safeParse(prices).success).toBe(false);
  },
);

it('writes money briefly', () => {
  expect([12_345_678, -950, -0, NaN].map(formatMoney)).toEqual(['$12.35M', '-$950', '$0', '–']);
});
