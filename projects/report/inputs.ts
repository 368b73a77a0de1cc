import { z } from 'zod';
import { UNIT_SYSTEMS } from '../../engine/study/units.ts';
import { id, type Inputs, path } from '../workbench/input-shapes.ts';
import type { ReportApi } from './api.ts';

export const REPORT_INPUTS: Inputs<ReportApi> = {
  writeReport: z.tuple([
    z.array(id).min(1, 'Choose at least one case.'),
    z.enum(UNIT_SYSTEMS),
    path,
  ]),
};
