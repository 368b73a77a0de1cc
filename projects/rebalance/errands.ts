import type { RebalanceOptions } from '../../engine/rebalance/options.ts';
import { rebalance } from '../../engine/rebalance/rebalance.ts';
import type { Rebalanced } from '../../engine/rebalance/results.ts';
import type { Study } from '../../engine/study/study.ts';
import type { Tell } from '../runs/messages.ts';
import { PROGRESS_INTERVAL_MS, threadsBesideWindow } from '../runs/pace.ts';

async function rebalanceStudy(
  { study, options }: { study: Study; options: RebalanceOptions },
  tell: Tell,
): Promise<Rebalanced> {
  const search = rebalance(study, { ...options, threads: threadsBesideWindow() });
  let lastTold = -Infinity;
  for (;;) {
    const next = search.next();
    if (next.done) return next.value;
    if (performance.now() - lastTold < PROGRESS_INTERVAL_MS) continue;
    await tell(next.value);
    lastTold = performance.now();
  }
}

export const REBALANCE_ERRANDS = { rebalance: rebalanceStudy };
