import { outputPath } from '../export/export-files.ts';
import { REPORT_EXTENSION } from '../files/file-kinds.ts';
import { sendErrand } from '../runs/errands.ts';
import type { Desk } from '../workbench/desk.ts';
import type { Handlers } from '../workbench/inputs.ts';
import type { ReportApi } from './api.ts';
import { saveReport } from './report-file.ts';

export function reportCalls({ project, startEngine, onClose }: Desk): Handlers<ReportApi> {
  let writing = new AbortController();
  onClose(() => {
    writing.abort();
    writing = new AbortController();
  });
  return {
    async writeReport(cases, units, chosen) {
      const input = { path: project().file.path, cases, units };
      const path = outputPath(chosen, REPORT_EXTENSION);
      return saveReport(
        path,
        await sendErrand(startEngine(), { kind: 'report', input }, writing.signal),
      );
    },
  };
}
