import { gridShape } from '../../engine/grid/shape.ts';
import type { Study } from '../../engine/study/study.ts';
import type { PackedCells } from '../store/packed-cells.ts';
import { unpackFlow } from '../store/packed-flow.ts';
import type { PatternPreview, Streamlines } from './api.ts';
import type { PreviewInput } from './preview.ts';

interface TraceInput extends Pick<Study, 'grid' | 'wells'> {
  readonly rows: PackedCells;
  readonly lines: number;
}

/** Each loads its code when it is first asked for, so that a run does not wait for that. */
export const PATTERNS_ERRANDS = {
  async streamlines(input: TraceInput): Promise<Streamlines> {
    const { traceStreamlines } = await import('../../engine/diagnostics/streamlines/trace.ts');
    return traceStreamlines(unpackFlow(input.rows), gridShape(input), input.lines);
  },

  async preview(input: PreviewInput): Promise<PatternPreview> {
    const { previewPattern } = await import('./preview.ts');
    return previewPattern(input);
  },
};
