import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type { ReportApi } from './api.ts';

export function reportCalls(desk: Desk): Handlers<ReportApi> {
  return {};
}
