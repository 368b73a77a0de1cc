import type { StudyReport } from './document.ts';
import type { ReportRequest } from './project-report.ts';

export const REPORT_ERRANDS = {
  async report(request: ReportRequest): Promise<StudyReport> {
    const { projectReport } = await import('./project-report.ts');
    return projectReport(request);
  },
};
