import type { Inputs } from '../workbench/input-shapes.ts';
import type { PatternsApi } from './api.ts';

export const PATTERNS_INPUTS: Inputs<PatternsApi> = {};
