export const ENSEMBLES_ERRANDS = {};
