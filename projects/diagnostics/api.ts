export interface DiagnosticsApi {}
