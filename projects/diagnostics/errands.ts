export const DIAGNOSTICS_ERRANDS = {};
