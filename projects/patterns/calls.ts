import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type { PatternsApi } from './api.ts';

export function patternsCalls(desk: Desk): Handlers<PatternsApi> {
  return {};
}
