import { reportedValues } from '../../engine/diagnostics/flow-field.ts';
import type { Diagnosis } from '../../engine/diagnostics/diagnose.ts';
import type { DiagnosticField, Diagnostics } from '../../engine/diagnostics/results.ts';
import type { FieldValues } from '../api.ts';
import type { PackedCells } from '../store/packed-cells.ts';
import { unpackFlow } from '../store/packed-flow.ts';

/** A step's flow. Requests with the same key have the same one. */
export interface SavedFlow {
  readonly key: string;
  readonly rows: PackedCells;
}

/** The window asks for a step's tables and then for its maps. */
let latest: { readonly key: string; readonly diagnosis: Diagnosis } | undefined;

async function diagnosisOf({ key, rows }: SavedFlow): Promise<Diagnosis> {
  if (latest?.key === key) return latest.diagnosis;
  latest = undefined;
  // Loaded here, so that a run does not wait for it.
  const { diagnose } = await import('../../engine/diagnostics/diagnose.ts');
  latest = { key, diagnosis: diagnose(unpackFlow(rows)) };
  return latest.diagnosis;
}

export const DIAGNOSTICS_ERRANDS = {
  diagnose: async (flow: SavedFlow): Promise<Diagnostics> => (await diagnosisOf(flow)).tables,

  async diagnosticField(input: SavedFlow & { field: DiagnosticField }): Promise<FieldValues> {
    const { cells } = await diagnosisOf(input);
    const { cellField } = await import('../../engine/diagnostics/cell-fields.ts');
    return reportedValues(cells.field.grid, cellField(cells, input.field));
  },
};
