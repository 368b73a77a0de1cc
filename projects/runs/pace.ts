/** How an engine process leaves room for the window. */
import { availableParallelism } from 'node:os';

export const PROGRESS_INTERVAL_MS = 100;

/** One core is left to the window, and to saving the results. */
export function threadsBesideWindow(): number {
  return Math.max(1, availableParallelism() - 1);
}
