export interface PatternsApi {}
