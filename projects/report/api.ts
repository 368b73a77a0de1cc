import type { UnitSystem } from '../../engine/study/units.ts';
import type { CaseId, ExportOutcome } from '../api.ts';

export interface ReportApi {
  /**
   * Writes these cases, as they are and without running any, as one HTML file. A path is treated as
   * by `exportCase`. The notes name each case whose results are missing, partial or out of date.
   */
  writeReport(cases: readonly CaseId[], units: UnitSystem, path: string): Promise<ExportOutcome>;
}
