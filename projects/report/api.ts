export interface ReportApi {}
