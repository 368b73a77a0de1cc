import type { Diagnostics } from '../../engine/diagnostics/results.ts';
import type { Streamlines } from '../../engine/diagnostics/streamlines/trace.ts';
import type { Study } from '../../engine/study/study.ts';
import type { CaseId, RunId } from '../api.ts';

export type { Streamlines };

export interface PreviewRequest {
  /** The wells are as the schedule has them from this time on. */
  readonly time: number;
  /** About how many streamlines to trace. */
  readonly lines: number;
  /** Tried in place of the case's own, which stay as they are. */
  readonly trial?: Pick<Study, 'wells' | 'schedule'>;
  /** The saved step whose saturations to hold. Without it, they are the initial ones. */
  readonly state?: { readonly run: RunId; readonly step: number };
}

export interface PatternPreview extends Diagnostics {
  readonly streamlines: Streamlines;
}

export interface PatternsApi {
  /** About `lines` of them. The same step always gives the same lines. */
  runStreamlines(id: RunId, step: number, lines: number): Promise<Streamlines>;
  /** The flow that one pressure solve gives. Nothing is run, and nothing is saved. */
  previewPattern(id: CaseId, request: PreviewRequest): Promise<PatternPreview>;
}
