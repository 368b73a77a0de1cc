import type { Inputs } from '../workbench/input-shapes.ts';
import type { DiagnosticsApi } from './api.ts';

export const DIAGNOSTICS_INPUTS: Inputs<DiagnosticsApi> = {};
