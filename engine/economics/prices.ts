import { z } from 'zod';
import { optionHelp } from '../study/numerics.ts';

/** Beyond any real price in any currency, and far enough from overflow that every sum is finite. */
const amount = z.number().min(0).max(1e15);

/** Money is in one currency, shown as $. Prices are for a m³ at the surface, or for a second. */
export const pricesSchema = z.strictObject({
  oilPrice: amount.default(400).register(optionHelp, {
    label: 'Oil price',
    quantity: 'price',
    help: 'After royalties and transport.',
  }),
  injectedWaterCost: amount.default(20).register(optionHelp, {
    label: 'Injected water',
    quantity: 'price',
    help: 'To supply, treat and pump it.',
  }),
  producedWaterCost: amount.default(20).register(optionHelp, {
    label: 'Produced water',
    quantity: 'price',
    help: 'To lift, separate and dispose of it.',
  }),
  runningCost: amount.default(0).register(optionHelp, {
    label: 'Running cost',
    quantity: 'moneyRate',
    help: 'Whatever the field produces.',
  }),
  discountRate: z.number().min(0).max(1).default(0.1).register(optionHelp, {
    label: 'Discount rate',
    quantity: 'yearlyRate',
    help: 'Cash is discounted to the start date.',
  }),
});

export type Prices = z.infer<typeof pricesSchema>;

export const DEFAULT_PRICES: Prices = pricesSchema.parse({});
