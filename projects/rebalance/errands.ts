export const REBALANCE_ERRANDS = {};
