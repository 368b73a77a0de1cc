import { z } from 'zod';
import { definitionSchema } from '../../engine/ensemble/definition.ts';
import { type CurveName, FIELD_CURVES, WELL_CURVES } from '../../engine/ensemble/results.ts';
import { id, type Inputs, name, none } from '../workbench/input-shapes.ts';
import type { EnsemblesApi } from './api.ts';
import { runnerChoiceSchema } from './runner-choice.ts';

const curve = z.enum(Object.keys({ ...FIELD_CURVES, ...WELL_CURVES }) as CurveName[]);
const again = z.tuple([id, runnerChoiceSchema.optional()]);

export const ENSEMBLES_INPUTS: Inputs<EnsemblesApi> = {
  ensembles: none,
  ensembleProblems: z.tuple([id, definitionSchema]),
  startEnsemble: z.tuple([id, name, definitionSchema, runnerChoiceSchema]),
  resumeEnsemble: again,
  retryEnsemble: again,
  cancelEnsemble: z.tuple([id]),
  renameEnsemble: z.tuple([id, name]),
  deleteEnsemble: z.tuple([id]),
  ensembleStudy: z.tuple([id]),
  ensembleMembers: z.tuple([id]),
  ensembleCurves: z.tuple([id, curve, z.int().min(0).optional()]),
  openMember: z.tuple([id, id]),
};
