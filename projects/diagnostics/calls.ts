import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type { DiagnosticsApi } from './api.ts';

export function diagnosticsCalls(desk: Desk): Handlers<DiagnosticsApi> {
  return {};
}
