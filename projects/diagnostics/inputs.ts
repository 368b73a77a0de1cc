import { z } from 'zod';
import { DIAGNOSTIC_FIELDS } from '../../engine/diagnostics/results.ts';
import { id, type Inputs } from '../workbench/input-shapes.ts';
import type { DiagnosticsApi } from './api.ts';

const step = z.int().min(0);
const field = z.union([z.enum(DIAGNOSTIC_FIELDS), z.templateLiteral(['share.', z.int()])], {
  error: `A field is ${DIAGNOSTIC_FIELDS.join(', ')} or share.N.`,
});

export const DIAGNOSTICS_INPUTS: Inputs<DiagnosticsApi> = {
  runDiagnostics: z.tuple([id, step]),
  runDiagnosticField: z.tuple([id, step, field]),
  runAllocation: z.tuple([id]),
};
