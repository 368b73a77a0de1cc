import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type { RebalanceApi } from './api.ts';

export function rebalanceCalls(desk: Desk): Handlers<RebalanceApi> {
  return {};
}
