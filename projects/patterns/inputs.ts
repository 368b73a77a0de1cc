import { z } from 'zod';
import { studySchema } from '../../engine/study/study.ts';
import { id, type Inputs } from '../workbench/input-shapes.ts';
import type { PatternsApi } from './api.ts';

const step = z.int().min(0);
const lines = z.int().min(0).max(20_000);

export const PATTERNS_INPUTS: Inputs<PatternsApi> = {
  runStreamlines: z.tuple([id, step, lines.min(1)]),
  previewPattern: z.tuple([
    id,
    z.strictObject({
      time: z.number().min(0),
      lines,
      trial: studySchema.pick({ wells: true, schedule: true }).optional(),
      state: z.strictObject({ run: id, step }).optional(),
    }),
  ]),
};
