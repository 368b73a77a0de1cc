import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type { EnsemblesApi } from './api.ts';

export function ensemblesCalls(desk: Desk): Handlers<EnsemblesApi> {
  return {};
}
