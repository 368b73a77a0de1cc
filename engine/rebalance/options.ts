import { z } from 'zod';
import { optionHelp } from '../study/numerics.ts';

export const rebalanceOptionsSchema = z.strictObject({
  periods: z.int().min(1).max(50).default(6).register(optionHelp, {
    label: 'Periods',
    help: 'The water is shared out anew in each.',
  }),
  largestIncrease: z.number().positive().max(10).default(1).register(optionHelp, {
    label: 'Largest increase',
    quantity: 'percentage',
    help: 'Of an injector’s rate, within its limits.',
  }),
  largestCut: z.number().positive().max(0.99).default(0.9).register(optionHelp, {
    label: 'Largest cut',
    quantity: 'percentage',
    help: 'No injector is shut.',
  }),
  simulations: z.int().min(2).max(500).default(20).register(optionHelp, {
    label: 'Most simulations',
    help: 'Each is a full run of the case.',
  }),
});

export type RebalanceOptions = z.infer<typeof rebalanceOptionsSchema>;

export const DEFAULT_REBALANCE_OPTIONS: RebalanceOptions = rebalanceOptionsSchema.parse({});
