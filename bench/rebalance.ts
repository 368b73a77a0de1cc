/** What rebalancing gains, and what OPM Flow makes of the two exported decks. */
import { join } from 'node:path';
import { netPresentValue } from '../engine/economics/cash-flow.ts';
import { DEFAULT_PRICES } from '../engine/economics/prices.ts';
import { DEFAULT_REBALANCE_OPTIONS } from '../engine/rebalance/options.ts';
import { rebalance } from '../engine/rebalance/rebalance.ts';
import { type Rebalanced, WATER_TOLERANCE } from '../engine/rebalance/results.ts';
import type { Study } from '../engine/study/study.ts';
import { exportFiles, exportTarget } from '../projects/export/export-files.ts';
import { readDeck } from '../projects/formats/eclipse/read-deck.ts';
import { runFlow } from '../projects/testing/outside-tools.ts';
import { caseDeck } from './cases.ts';
import { FLOW_SETTINGS } from './flow.ts';
import { freshFolder } from './process.ts';
import type { Session } from './race.ts';
import { printHeading, printRow } from './table.ts';

/** In percent. */
interface Change {
  readonly oil: number;
  readonly water: number;
}

const change = (before: number, after: number): number => 100 * (after / before - 1);

function search(study: Study): Rebalanced {
  const working = rebalance(study, { ...DEFAULT_REBALANCE_OPTIONS, threads: 1 });
  for (;;) {
    const next = working.next();
    if (next.done) return next.value;
  }
}

async function flowTotals(label: string, study: Study): Promise<Record<keyof Change, number>> {
  const deck = join(freshFolder(label), 'CASE.DATA');
  await exportFiles(study, [], [exportTarget('deck', deck)]);
  const { summary } = runFlow(deck, ['summary'], FLOW_SETTINGS['tuned CPR']) as {
    summary: Record<string, number[]>;
  };
  return { oil: summary.FOPT.at(-1) ?? NaN, water: summary.FWIT.at(-1) ?? NaN };
}

async function byFlow(name: string, base: Study, rebalanced: Study): Promise<Change> {
  const before = await flowTotals(`${name} base`, base);
  const after = await flowTotals(`${name} rebalanced`, rebalanced);
  return { oil: change(before.oil, after.oil), water: change(before.water, after.water) };
}

async function measure(
  name: string,
  withFlow: boolean,
): Promise<{ ours?: Change; flows?: Change }> {
  const { study } = readDeck(caseDeck(name));
  const found = search(study);
  if (found.kind !== 'gain') {
    printRow([name, found.trials.length, found.reason, '', '', '', '']);
    return {};
  }
  const runs = [found.gain.before, found.gain.after];
  const [before, after] = runs.map((run) => run[run.length - 1].field);
  const [worthBefore, worth] = runs.map((run) => netPresentValue(run, DEFAULT_PRICES));
  const ours = {
    oil: change(before.oilTotal, after.oilTotal),
    water: change(before.injectionTotal, after.injectionTotal),
  };
  const flows = withFlow ? await byFlow(name, study, found.study) : undefined;
  const [oil, water] = [flows?.oil ?? '', flows?.water ?? ''];
  printRow([
    name,
    found.trials.length,
    ours.oil,
    ours.water,
    (worth - worthBefore) / 1e6,
    oil,
    water,
  ]);
  return { ours, flows };
}

export async function rebalancingGain({ scorecard, cases, withFlow }: Session): Promise<void> {
  printHeading('Rebalancing, with the default options and prices', [
    ...['Case', 'Simulations', 'Oil %', 'Water %', 'NPV $M'],
    ...['Oil % by Flow', 'Water % by Flow'],
  ]);
  if (cases.length > 0) {
    for (const name of cases) await measure(name, withFlow);
    return;
  }
  const { ours, flows } = await measure('egg', withFlow);
  scorecard.judge('Rebalanced egg: % more oil', ours?.oil ?? 0, { atLeast: 2 });
  if (!flows) return;
  scorecard.judge('Rebalanced egg in Flow: % more oil', flows.oil, { atLeast: 2 });
  scorecard.judge('Rebalanced egg in Flow: % other water', Math.abs(flows.water), {
    atMost: 100 * WATER_TOLERANCE,
  });
}
