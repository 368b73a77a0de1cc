import { z } from 'zod';
import { rebalanceOptionsSchema } from '../../engine/rebalance/options.ts';
import { id, type Inputs, none } from '../workbench/input-shapes.ts';
import type { RebalanceApi } from './api.ts';

export const REBALANCE_INPUTS: Inputs<RebalanceApi> = {
  rebalanceCase: z.tuple([id, rebalanceOptionsSchema]),
  cancelRebalancing: none,
  rebalancing: none,
};
