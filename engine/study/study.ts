import { z } from 'zod';
import { aquiferSchema } from './aquifers.ts';
import { endPointsSchema } from './end-points.ts';
import { connectionsSchema } from './connections.ts';
import { fluidsSchema } from './fluids.ts';
import { gridSchema } from './grid.ts';
import { initialStateSchema } from './initial.ts';
import { numericsSchema } from './numerics.ts';
import { regionsSchema, rockSchema } from './rock.ts';
import { scheduleSchema } from './schedule.ts';
import { tracerSchema } from './tracers.ts';
import { UNIT_SYSTEMS } from './units.ts';
import { wellSchema } from './wells.ts';

/**
 * Everything that a run needs, as plain data in SI. The schema checks shape alone, so that a study
 * with a physical fault can still be stored; `studyProblems` says whether it can run.
 */
export const studySchema = z.strictObject({
  version: z.literal(1).default(1),
  title: z.string().default(''),
  /** The units of messages and written results. Stored values are always SI. */
  units: z.enum(UNIT_SYSTEMS).default('metric'),
  grid: gridSchema,
  rock: rockSchema,
  connections: connectionsSchema.prefault({}),
  regions: regionsSchema.prefault({}),
  fluids: fluidsSchema,
  endPoints: endPointsSchema.optional(),
  initial: initialStateSchema,
  aquifers: z.array(aquiferSchema).default([]),
  wells: z.array(wellSchema),
  schedule: scheduleSchema,
  tracers: z.array(tracerSchema).default([]),
  numerics: numericsSchema.prefault({}),
});

export type Study = z.infer<typeof studySchema>;
/** A study in which whatever has a default may be left out. */
export type StudyInput = z.input<typeof studySchema>;
