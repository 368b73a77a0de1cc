import { z } from 'zod';
import { slurmSettingsSchema } from '../../engine/ensemble/slurm-settings.ts';
import type { RunnerChoice } from './api.ts';

export const runnerChoiceSchema: z.ZodType<RunnerChoice> = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('local'), cores: z.int().positive().optional() }),
  z.strictObject({ kind: z.literal('slurm'), settings: slurmSettingsSchema }),
]);
