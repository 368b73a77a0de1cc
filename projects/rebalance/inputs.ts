import type { Inputs } from '../workbench/input-shapes.ts';
import type { RebalanceApi } from './api.ts';

export const REBALANCE_INPUTS: Inputs<RebalanceApi> = {};
