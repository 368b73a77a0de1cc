import type { Inputs } from '../workbench/input-shapes.ts';
import type { ReportApi } from './api.ts';

export const REPORT_INPUTS: Inputs<ReportApi> = {};
