import { isDeepStrictEqual } from 'node:util';
import { diagnose } from '../../engine/diagnostics/diagnose.ts';
import type { HeldState } from '../../engine/diagnostics/preview/held-state.ts';
import { PressurePreview, reservoirOf } from '../../engine/diagnostics/preview/pressure-preview.ts';
import { traceStreamlines } from '../../engine/diagnostics/streamlines/trace.ts';
import { gridShape } from '../../engine/grid/shape.ts';
import type { Study } from '../../engine/study/study.ts';
import type { PatternPreview, PreviewRequest } from './api.ts';

export interface PreviewInput extends Pick<PreviewRequest, 'time' | 'lines'> {
  readonly study: Study;
  readonly state?: HeldState;
}

/** While wells are moved and rates changed, the mesh and its stencils stay the same. */
let prepared: { readonly reservoir: unknown; readonly solver: PressurePreview } | undefined;

export function previewPattern({ study, time, lines, state }: PreviewInput): PatternPreview {
  const reservoir = reservoirOf(study);
  if (!isDeepStrictEqual(prepared?.reservoir, reservoir)) prepared = undefined;
  prepared ??= { reservoir, solver: new PressurePreview(study) };
  const field = prepared.solver.flow(study, time, state);
  return {
    ...diagnose(field).tables,
    streamlines: traceStreamlines(field, gridShape(study), lines),
  };
}
