export const PATTERNS_ERRANDS = {};
